package io.graphsure.maps.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;

/** Reads features from JSON, whose members may come in any order. */
final class GeoJsonReader {

    private static final int BYTES_PER_VALUE = 100;

    private final JsonParser parser;
    private final Source source;
    private final List<Feature> features = new ArrayList<>();
    private @Nullable Json crs;

    GeoJsonReader(JsonParser parser, Source source) {
        this.parser = parser;
        this.source = source;
    }

    FeatureMap read() throws IOException {
        while (parser.nextToken() != null) {
            readObject();
        }
        if (features.isEmpty()) {
            throw source.refusal(
                    "this JSON has no GeoJSON features. Convert a map with ogr2ogr map.geojson FILE, or a table with pandas, by read_json and to_csv.");
        }
        return new FeatureMap(source, features, crs, crs == null || ReferenceSystems.mayBeDegrees(crs.text()));
    }

    /** Reads a feature or a collection of them. */
    private void readObject() throws IOException {
        require(JsonToken.START_OBJECT, "a feature");
        source.reserve(Shapes.BYTES_PER_FEATURE);
        Object id = null;
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
        Geometry geometry = Shapes.none();
        boolean isFeature = false;
        for (String member; (member = nextMember()) != null; ) {
            switch (member) {
                case "features" -> {
                    require(JsonToken.START_ARRAY, "a list of features");
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        readObject();
                    }
                }
                case "type" -> isFeature = "Feature".equals(value());
                case "crs" -> crs = value() instanceof Json given ? given : crs;
                case "id" -> id = value();
                case "properties" -> readAttributes(attributes);
                case "geometry" -> geometry = geometry();
                default -> parser.skipChildren();
            }
        }
        if (isFeature || !geometry.isEmpty()) {
            features.add(new Feature(id, attributes, geometry));
        }
    }

    /** Moves to the value of the next member, and returns its name, or null at the object's end. */
    private @Nullable String nextMember() throws IOException {
        String name = parser.nextFieldName();
        if (name != null) {
            parser.nextToken();
        }
        return name;
    }

    private void readAttributes(Map<String, @Nullable Object> attributes) throws IOException {
        if (!parser.hasToken(JsonToken.START_OBJECT)) {
            parser.skipChildren();
            return;
        }
        for (String name; (name = nextMember()) != null; ) {
            attributes.put(name, value());
        }
    }

    private @Nullable Object value() throws IOException {
        source.reserve(BYTES_PER_VALUE + 2L * parser.getTextLength());
        return switch (parser.currentToken()) {
            case VALUE_NULL -> null;
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
                Double.isNaN(parser.getDoubleValue()) ? null : parser.getNumberValue();
            case START_OBJECT, START_ARRAY -> nested();
            default -> parser.getText();
        };
    }

    private Json nested() throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator copy = GeoJsonFormat.JSON.createGenerator(text)) {
            copy.copyCurrentEvent(parser);
            while (!copy.getOutputContext().inRoot() && parser.nextToken() != null) {
                source.reserve(8 + 4L * parser.getTextLength());
                copy.copyCurrentEvent(parser);
            }
        }
        return new Json(text.toString());
    }

    private Geometry geometry() throws IOException {
        if (parser.hasToken(JsonToken.VALUE_NULL)) {
            return Shapes.none();
        }
        require(JsonToken.START_OBJECT, "a geometry");
        source.reserve(Shapes.BYTES_PER_FEATURE);
        String type = "";
        Object coordinates = List.of();
        List<Geometry> members = new ArrayList<>();
        for (String member; (member = nextMember()) != null; ) {
            switch (member) {
                case "type" -> type = String.valueOf(value());
                case "coordinates" -> coordinates = parser.hasToken(JsonToken.VALUE_NULL) ? List.of() : coordinates();
                case "geometries" -> {
                    require(JsonToken.START_ARRAY, "a list of geometries");
                    while (parser.nextToken() != JsonToken.END_ARRAY) {
                        members.add(geometry());
                    }
                }
                default -> parser.skipChildren();
            }
        }
        if (!members.isEmpty()) {
            return Shapes.FACTORY.createGeometryCollection(members.toArray(Geometry[]::new));
        }
        return coordinates.equals(List.of()) ? Shapes.none() : shape(type, coordinates);
    }

    /** Returns a point, or a list of what this returns. */
    private Object coordinates() throws IOException {
        require(JsonToken.START_ARRAY, "a list of coordinates");
        source.reserve(Shapes.BYTES_PER_POINT);
        if (parser.nextToken().isNumeric()) {
            double[] axes = {Double.NaN, Double.NaN, Double.NaN};
            for (int axis = 0; !parser.hasToken(JsonToken.END_ARRAY); axis++, parser.nextToken()) {
                double value = parser.getDoubleValue();
                if (axis < axes.length) {
                    axes[axis] = value;
                }
            }
            return Shapes.point(axes[0], axes[1], axes[2]);
        }
        List<Object> parts = new ArrayList<>();
        for (; !parser.hasToken(JsonToken.END_ARRAY); parser.nextToken()) {
            parts.add(coordinates());
        }
        return parts;
    }

    private Geometry shape(String type, Object coordinates) throws IOException {
        GeometryFactory factory = Shapes.FACTORY;
        return switch (type) {
            case "Point" -> factory.createPoint(point(coordinates));
            case "MultiPoint" -> factory.createMultiPointFromCoords(points(coordinates));
            case "LineString" -> Shapes.line(points(coordinates));
            case "MultiLineString" ->
                factory.createMultiLineString(
                        each(coordinates, line -> Shapes.line(points(line))).toArray(LineString[]::new));
            case "Polygon" -> polygon(coordinates);
            case "MultiPolygon" ->
                factory.createMultiPolygon(each(coordinates, this::polygon).toArray(Polygon[]::new));
            default -> throw error("a geometry has no known type");
        };
    }

    private Polygon polygon(Object rings) throws IOException {
        return Shapes.polygon(each(rings, ring -> Shapes.ring(points(ring))));
    }

    private Coordinate[] points(Object list) throws IOException {
        return each(list, this::point).toArray(Coordinate[]::new);
    }

    private Coordinate point(Object part) throws IOException {
        if (part instanceof Coordinate point) {
            return point;
        }
        throw error("a geometry has more levels of lists than its type allows");
    }

    private interface Part<T> {
        T of(Object coordinates) throws IOException;
    }

    private <T> List<T> each(Object list, Part<T> part) throws IOException {
        if (!(list instanceof List<?> members)) {
            throw error("a geometry has fewer levels of lists than its type needs");
        }
        List<T> parts = new ArrayList<>();
        for (Object member : members) {
            parts.add(part.of(member));
        }
        return parts;
    }

    private void require(JsonToken token, String meaning) throws IOException {
        if (!parser.hasToken(token)) {
            throw error("expected " + meaning);
        }
    }

    private IOException error(String problem) {
        return new JsonParseException(parser, "in feature " + (features.size() + 1) + ", " + problem);
    }
}

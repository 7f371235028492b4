package io.graphsure.maps.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/**
 * Writes a map's features in their order, with the signals and their table's other columns among the attributes.
 * Without a map it writes points.
 */
final class GeoJsonWriter {
    private static final Pattern DECIMAL = Pattern.compile("-?\\d++(\\.\\d++)?");

    private final JsonGenerator json;
    private final Result result;
    private final double[][] values;
    private final Map<String, List<@Nullable Object>> columns;

    GeoJsonWriter(JsonGenerator json, Result result) throws IOException {
        this.json = json;
        this.result = result;
        columns = result.attributes();
        values = new double[result.ids().size()][result.names().size()];
        result.values().forEach((row, column, value) -> values[row][column] = value);
    }

    void write() throws IOException {
        FeatureMap map = result.source(FeatureMap.class).orElse(null);
        json.writeStartObject();
        json.writeStringField("type", "FeatureCollection");
        if (map != null && map.crs() != null) {
            writeField("crs", map.crs());
        }
        json.writeArrayFieldStart("features");
        BitSet written = map == null ? new BitSet() : writeFeaturesOf(map);
        Coordinates places = map == null ? result.coordinates().orElse(null) : null;
        for (int row = written.nextClearBit(0); row < values.length; row = written.nextClearBit(row + 1)) {
            writeFeature(new Feature(null, Map.of("id", result.ids().get(row)), pointAt(places, row)), row);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeRaw('\n');
    }

    /** Returns the rows that have a feature. */
    private BitSet writeFeaturesOf(FeatureMap map) throws IOException {
        int[] featureOfRow = result.verticesIn(map);
        int[] rowOfFeature = new int[map.features().size()];
        Arrays.fill(rowOfFeature, -1);
        BitSet written = new BitSet();
        for (int row = 0; row < featureOfRow.length; row++) {
            if (featureOfRow[row] >= 0) {
                rowOfFeature[featureOfRow[row]] = row;
                written.set(row);
            }
        }
        for (int feature = 0; feature < rowOfFeature.length; feature++) {
            writeFeature(map.features().get(feature), rowOfFeature[feature]);
        }
        return written;
    }

    private static Geometry pointAt(@Nullable Coordinates places, int row) {
        if (places == null || Double.isNaN(places.get(row, 0) + places.get(row, 1))) {
            return Shapes.none();
        }
        return Shapes.FACTORY.createPoint(new Coordinate(
                places.get(row, 0), places.get(row, 1), places.dimension() > 2 ? places.get(row, 2) : Double.NaN));
    }

    private void writeFeature(Feature feature, int row) throws IOException {
        Map<String, @Nullable Object> attributes = new LinkedHashMap<>(feature.attributes());
        columns.forEach((name, cells) -> attributes.putIfAbsent(name, row < 0 ? null : cells.get(row)));
        for (int signal = 0; signal < result.names().size(); signal++) {
            String name = result.names().get(signal);
            if (row < 0 || !spells(attributes.get(name), values[row][signal])) {
                attributes.put(name, row < 0 ? null : values[row][signal]);
            }
        }
        json.writeRaw('\n');
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        if (feature.id() != null) {
            writeField("id", feature.id());
        }
        json.writeObjectFieldStart("properties");
        for (Map.Entry<String, @Nullable Object> attribute : attributes.entrySet()) {
            writeField(attribute.getKey(), attribute.getValue());
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        if (feature.geometry().isEmpty()) {
            json.writeNull();
        } else {
            writeGeometry(feature.geometry());
        }
        json.writeEndObject();
    }

    /** Returns whether an attribute holds a value already, as a number or as text such as "007". */
    private static boolean spells(@Nullable Object attribute, double value) {
        return attribute instanceof Number number
                ? number.doubleValue() == value
                : attribute instanceof String text
                        && DECIMAL.matcher(text).matches()
                        && Double.parseDouble(text) == value;
    }

    private void writeField(String name, @Nullable Object value) throws IOException {
        json.writeFieldName(name);
        if (value == null || (value instanceof Double number && !Double.isFinite(number))) {
            json.writeNull();
        } else if (value instanceof Json nested) {
            json.writeRawValue(nested.text());
        } else if (value instanceof Number || value instanceof Boolean) {
            json.writeObject(value);
        } else {
            json.writeString(value.toString());
        }
    }

    private void writeGeometry(Geometry geometry) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            json.writeArrayFieldStart("geometries");
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                writeGeometry(geometry.getGeometryN(part));
            }
            json.writeEndArray();
        } else {
            json.writeFieldName("coordinates");
            writeCoordinates(geometry);
        }
        json.writeEndObject();
    }

    private void writeCoordinates(Geometry geometry) throws IOException {
        if (geometry instanceof Point point) {
            writePoint(point.getCoordinate());
            return;
        }
        json.writeStartArray();
        if (geometry instanceof LineString line) {
            for (Coordinate point : line.getCoordinates()) {
                writePoint(point);
            }
        } else if (geometry instanceof Polygon polygon) {
            writeCoordinates(polygon.getExteriorRing());
            for (int hole = 0; hole < polygon.getNumInteriorRing(); hole++) {
                writeCoordinates(polygon.getInteriorRingN(hole));
            }
        } else {
            for (int part = 0; part < geometry.getNumGeometries(); part++) {
                if (!geometry.getGeometryN(part).isEmpty()) {
                    writeCoordinates(geometry.getGeometryN(part));
                }
            }
        }
        json.writeEndArray();
    }

    private void writePoint(Coordinate point) throws IOException {
        json.writeArray(new double[] {point.x, point.y, point.z}, 0, Double.isFinite(point.z) ? 3 : 2);
    }
}

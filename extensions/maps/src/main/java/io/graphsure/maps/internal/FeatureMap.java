package io.graphsure.maps.internal;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A map's features as vertices: their attributes, their centroids, and which of them touch. */
final class FeatureMap implements Dataset, Table {
    private static final int MOST_ATTRIBUTES = 100_000;
    private static final String ID = "id";

    private final Source source;
    private final List<Feature> features;
    private final @Nullable Json crs;
    private final List<String> header;
    private final boolean idsAreAColumn;
    private final Coordinates centroids;

    /**
     * Takes over the features.
     *
     * @param crs the reference system, as GeoJSON's member of that name
     * @param mayBeDegrees whether that allows longitudes and latitudes
     */
    FeatureMap(Source source, List<Feature> features, @Nullable Json crs, boolean mayBeDegrees) {
        this.source = source;
        this.features = features;
        this.crs = crs;
        if (features.isEmpty()) {
            throw source.refusal("the map has no features.");
        }
        Set<String> names = new LinkedHashSet<>();
        features.forEach(feature -> names.addAll(feature.attributes().keySet()));
        if (names.size() > MOST_ATTRIBUTES) {
            throw source.refusal("there are more than 100,000 attributes, which is the limit.");
        }
        idsAreAColumn = !names.contains(ID) && features.stream().anyMatch(feature -> feature.id() != null);
        header = Stream.concat(names.stream(), idsAreAColumn ? Stream.of(ID) : Stream.empty())
                .toList();
        centroids = Centroids.of(geometries(), mayBeDegrees);
    }

    private List<Geometry> geometries() {
        return features.stream().map(Feature::geometry).toList();
    }

    List<Feature> features() {
        return features;
    }

    @Nullable
    Json crs() {
        return crs;
    }

    @Override
    public Optional<Table> table() {
        return header.isEmpty() ? Optional.empty() : Optional.of(this);
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        for (Feature feature : features) {
            List<@Nullable Object> cells = new ArrayList<>();
            header.forEach(name -> cells.add(
                    idsAreAColumn && name.equals(ID)
                            ? feature.id()
                            : feature.attributes().get(name)));
            visitor.visit(cells);
        }
    }

    @Override
    public Optional<Matrix> adjacency() {
        return features.stream()
                        .anyMatch(feature -> !Shapes.rings(feature.geometry()).isEmpty())
                ? Optional.of(new Borders(geometries(), source))
                : Optional.empty();
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return Optional.of(centroids);
    }

    @Override
    public double[][] outline(int vertex) {
        return Shapes.rings(features.get(vertex).geometry()).stream()
                .map(ring -> Arrays.stream(ring)
                        .flatMapToDouble(point -> DoubleStream.of(point.x, point.y))
                        .toArray())
                .toArray(double[][]::new);
    }
}

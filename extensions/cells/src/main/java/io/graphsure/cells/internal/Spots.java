package io.graphsure.cells.internal;

import io.graphsure.io.LabeledGraph;
import io.graphsure.io.PointReader;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Counts with a row for each barcode, which the tissue positions in a folder {@code spatial} nearby may place. */
record Spots(Path file, List<String> ids, List<String> names, Matrix counts) implements Dataset {
    private static final List<String> POSITIONS = List.of(
            "tissue_positions.csv",
            "tissue_positions_list.csv",
            "tissue_positions.csv.gz",
            "tissue_positions_list.csv.gz",
            "tissue_positions.parquet");

    @Override
    public Optional<Matrix> values() {
        return Optional.of(counts);
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return positionsNear(file).map(this::placesIn);
    }

    static Optional<Path> positionsNear(Path counts) {
        return Stream.of("spatial", "../spatial")
                .map(counts::resolveSibling)
                .flatMap(folder -> POSITIONS.stream().map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private Coordinates placesIn(Path positions) {
        LabeledGraph slide = new PointReader().read(positions);
        Map<String, Integer> spots = new HashMap<>();
        slide.labels().forEach(barcode -> spots.put(barcode, spots.size()));
        return slide.coordinates()
                .orElseThrow()
                .select(ids.stream().mapToInt(id -> spots.getOrDefault(id, -1)).toArray());
    }
}

package io.graphsure.io.internal.format;

import io.graphsure.io.internal.graph.TableOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The file of a format service that a graph's vertices came from.
 *
 * @param rows each vertex's number in the file, or -1
 * @param placesVertices whether the graph's coordinates are this file's
 */
@SuppressWarnings("ArrayRecordComponent")
public record Origin(FormatFile file, int[] rows, boolean placesVertices) {
    /** Returns the origin of vertices that are in the file's order. */
    public static Origin of(FormatFile file, int count) {
        return new Origin(file, IntStream.range(0, count).toArray(), true);
    }

    /** Returns the origin after each vertex has moved to its target, or been dropped if that is -1. */
    public Origin scatter(int[] targets, int size) {
        int[] moved = Arrays.stream(TableOrder.invert(targets, size))
                .map(vertex -> vertex < 0 ? -1 : rows[vertex])
                .toArray();
        return new Origin(file, moved, placesVertices);
    }

    /** Returns the origin of vertices whose coordinates now come from elsewhere. */
    public Origin displaced() {
        return new Origin(file, rows, false);
    }

    /** Returns the rings of each vertex, if any has some. */
    public Optional<List<double[][]>> outlines() {
        List<double[][]> outlines = Arrays.stream(rows)
                .mapToObj(row -> row < 0 || !placesVertices
                        ? new double[0][]
                        : file.dataset().outline(row))
                .toList();
        return outlines.stream().anyMatch(rings -> rings.length > 0) ? Optional.of(outlines) : Optional.empty();
    }
}

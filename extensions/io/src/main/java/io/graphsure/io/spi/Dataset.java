package io.graphsure.io.spi;

import io.graphsure.io.geometry.Coordinates;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/**
 * What a file holds. Every part is optional, and best read only when it is asked for. The parts list the same vertices
 * in the same order. A dataset keeps no file open between calls.
 */
public interface Dataset {
    /** Returns the id of each vertex, or none if the file has none or has them in its {@link #table}. */
    default List<String> ids() throws IOException {
        return List.of();
    }

    /**
     * Returns cells, which are read as delimited text is: as signals, or as edges or points if there are no others. Any
     * {@link #ids} are its first column.
     */
    default Optional<Table> table() throws IOException {
        return Optional.empty();
    }

    /**
     * Returns signals, one in each column. Without {@link #ids} they may be in rows, or be the coordinates of points.
     */
    default Optional<Matrix> values() throws IOException {
        return Optional.empty();
    }

    /** Returns the name of each column of the {@link #values}, or none. */
    default List<String> names() throws IOException {
        return List.of();
    }

    /** Returns the weights of the edges, each listed both ways. */
    default Optional<Matrix> adjacency() throws IOException {
        return Optional.empty();
    }

    /** Returns the place of each vertex, or NaN where it has none. */
    default Optional<Coordinates> coordinates() throws IOException {
        return Optional.empty();
    }

    /** Returns a vertex's outline in the form of {@code LabeledGraph.outlines()}, or no rings if it is no region. */
    default double[][] outline(int vertex) {
        return new double[0][];
    }
}

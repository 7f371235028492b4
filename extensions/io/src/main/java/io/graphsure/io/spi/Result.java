package io.graphsure.io.spi;

import io.graphsure.io.geometry.Coordinates;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signals to be written, with a row for each vertex that their file listed. The writers implement it. */
public interface Result {
    /** Returns the id of each row. */
    List<String> ids();

    /** Returns the name of each signal. */
    List<String> names();

    /**
     * Returns for each signal its column among the {@link Dataset#values} that it came from, or none, as a new array.
     */
    int[] columns();

    /** Returns the signals, one in each column. Every entry is visited, row by row. */
    Matrix values();

    /**
     * Returns a signal as it was read, with a value for each row, as a new array. Signals that were made in code have
     * none.
     */
    Optional<double[]> input(int signal);

    /**
     * Returns the other columns of the signals' table by name, each with a {@linkplain Table cell} for each row, or
     * none.
     */
    Map<String, List<@Nullable Object>> attributes();

    /** Returns whether the signals' file had its vertices in columns. */
    boolean isTransposed();

    /**
     * Returns the signals' table with its new values, or a new one of ids and signals. Its header is among its rows.
     */
    Table table();

    /** Returns the place of each row, if any are known. */
    Optional<Coordinates> coordinates();

    /**
     * Returns the file that the signals came from, or else the one that the vertices came from, if it is of this type.
     */
    <D extends Dataset> Optional<D> source(Class<D> type);

    /** Returns for each row its vertex in a {@link #source}, or -1, as a new array. */
    int[] verticesIn(Dataset source);
}

package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Labels;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Signals as a file holds them, with one value for each of its entries. An entry is what stands for a vertex. */
public interface SignalSource extends AutoCloseable {
    /** Where a file has its entries. */
    enum Shape {
        /** One in each row. */
        ROWS("row"),
        /** One in each column. */
        COLUMNS("column"),
        /** In a row for each time. */
        LONG("id");

        /** What messages call an entry. */
        public final String noun;

        Shape(String noun) {
            this.noun = noun;
        }
    }

    /** Returns where the entries are. */
    Shape shape();

    /** Returns the number of entries. */
    int entries();

    /** Returns the id of each entry, if the file has any. A join appends the vertices that the file lacks. */
    @Nullable
    Labels ids();

    /** Returns the name of each signal. */
    List<String> names();

    /** Returns the time of each signal as a new array, if they have times, which then ascend. */
    Optional<double[]> times();

    /** Returns one signal in the file's order, as a new array. */
    double[] values(int signal);

    /** Returns the most that each suppressed count can be, signal by signal, or nothing if there are none. */
    default List<double[]> most() {
        return List.of();
    }

    /** Returns what was read, for people. */
    String description();

    @Override
    default void close() {}
}

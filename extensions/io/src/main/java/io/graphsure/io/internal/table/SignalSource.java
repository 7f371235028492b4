package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.ValueStore;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;

/** Signals as a file holds them, with one value for each of its entries, and the way to write others in their place. */
public interface SignalSource extends AutoCloseable {
    /** Returns the name of each signal. */
    List<String> names();

    /** Returns the time of each signal as a new array, if they have times, which then ascend. */
    default Optional<double[]> times() {
        return Optional.empty();
    }

    /** Returns the number of entries. */
    int entries();

    /** Returns one signal in the file's order, as a new array. */
    double[] values(int signal);

    /** Returns what was read, for people. */
    String description();

    /** Writes the file again with other values. NaN stands for a missing one. */
    void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException;

    @Override
    void close();
}

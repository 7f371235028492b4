package io.graphsure.io.internal.storage;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** The values of many signals, in memory while they are few and otherwise in a temporary file. */
public final class ValueStore implements AutoCloseable {
    private static final int TRANSFER = 1 << 14;

    private final int signals;
    private final int length;
    private final long memoryBudget;
    private final double[] memory;
    private final @Nullable FileChannel file;
    private final ByteBuffer transfer;

    /** Makes room for {@code signals} arrays of {@code length} values. */
    public ValueStore(int signals, int length, long memoryBudget) {
        this.signals = signals;
        this.length = length;
        this.memoryBudget = memoryBudget;
        boolean fits = (long) signals * length <= memoryBudget / Double.BYTES;
        memory = new double[fits ? signals * length : 0];
        transfer = ByteBuffer.allocate(fits ? 0 : TRANSFER * Double.BYTES).order(ByteOrder.nativeOrder());
        try {
            file = fits ? null : Scratch.open();
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    /** Stores the first values of an array as one signal. */
    public void put(int signal, double[] values) {
        write((long) signal * length, values, 0, length);
    }

    /** Returns one signal, as a new array. */
    public double[] get(int signal) {
        double[] values = new double[length];
        read((long) signal * length, values, 0, length);
        return values;
    }

    private synchronized void write(long position, double[] values, int offset, int count) {
        if (file == null) {
            System.arraycopy(values, offset, memory, (int) position, count);
            return;
        }
        try {
            for (int done = 0; done < count; done += TRANSFER) {
                int part = Math.min(TRANSFER, count - done);
                transfer.clear().limit(part * Double.BYTES).asDoubleBuffer().put(values, offset + done, part);
                Scratch.write(file, transfer, (position + done) * Double.BYTES);
            }
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    private synchronized void read(long position, double[] into, int offset, int count) {
        if (file == null) {
            System.arraycopy(memory, (int) position, into, offset, count);
            return;
        }
        try {
            for (int done = 0; done < count; done += TRANSFER) {
                int part = Math.min(TRANSFER, count - done);
                transfer.clear().limit(part * Double.BYTES);
                while (transfer.hasRemaining()) {
                    if (file.read(transfer, (position + done) * Double.BYTES + transfer.position()) < 0) {
                        throw new EOFException("It was cut short.");
                    }
                }
                transfer.flip().asDoubleBuffer().get(into, offset + done, part);
            }
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    /** Returns a view for going through all signals at once, position by position. */
    public Window window() {
        return new Window();
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(file);
    }

    /**
     * Buffers a run of rows of every signal, so that going row by row needs few transfers. Use one either to get or to
     * set.
     */
    public final class Window {
        private final int capacity;
        private final double[] values;
        private int first;
        private int end;

        private Window() {
            long bytes = file == null ? Math.min(memoryBudget, 1 << 20) : memoryBudget / 2;
            capacity = (int) Math.max(1, Math.min(length, bytes / Double.BYTES / signals));
            values = new double[capacity * signals];
        }

        /** Is quick for positions in ascending order. */
        public double get(int signal, int position) {
            if (position >= end || position < first) {
                moveTo(position);
                for (int s = 0; s < signals; s++) {
                    read((long) s * length + first, values, s * capacity, end - first);
                }
            }
            return values[signal * capacity + position - first];
        }

        /** Takes every position in ascending order, and at each of them every signal in ascending order. */
        public void set(int signal, int position, double value) {
            if (position >= end) {
                moveTo(position);
            }
            values[signal * capacity + position - first] = value;
            if (position == end - 1) {
                write((long) signal * length + first, values, signal * capacity, end - first);
            }
        }

        private void moveTo(int position) {
            first = position;
            end = Math.min(length, position + capacity);
        }
    }
}

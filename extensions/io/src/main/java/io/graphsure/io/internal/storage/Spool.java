package io.graphsure.io.internal.storage;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A private copy of a file, which can be read many times even if the file is a pipe or is replaced meanwhile. */
public final class Spool implements AutoCloseable {
    private static final int CHUNK = 1 << 18;

    private final List<byte[]> chunks = new ArrayList<>();
    private @Nullable FileChannel overflow;

    public Spool(InputStream in, long memoryBudget) {
        try {
            long written = 0;
            byte[] chunk = new byte[CHUNK];
            for (int count; (count = in.readNBytes(chunk, 0, CHUNK)) > 0; ) {
                if ((chunks.size() + 1L) * CHUNK <= memoryBudget) {
                    chunks.add(Arrays.copyOf(chunk, count));
                } else {
                    overflow = overflow != null ? overflow : Scratch.open();
                    Scratch.write(overflow, ByteBuffer.wrap(chunk, 0, count), written);
                    written += count;
                }
            }
        } catch (IOException e) {
            Scratch.close(overflow);
            throw Scratch.failure(e);
        } catch (RuntimeException e) {
            Scratch.close(overflow);
            throw e;
        }
    }

    /** Returns the bytes from the start. The stream needs no closing. */
    public InputStream open() {
        return new Replay();
    }

    @Override
    public void close() {
        Scratch.close(overflow);
    }

    private final class Replay extends InputStream {
        private int chunk;
        private long position;

        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (chunk == chunks.size()) {
                int count = overflow == null ? -1 : overflow.read(ByteBuffer.wrap(into, offset, length), position);
                position += Math.max(0, count);
                return count;
            }
            byte[] bytes = chunks.get(chunk);
            int count = Math.min(length, bytes.length - (int) position);
            System.arraycopy(bytes, (int) position, into, offset, count);
            position += count;
            if (position == bytes.length) {
                chunk++;
                position = 0;
            }
            return count;
        }
    }
}

package io.graphsure.io.internal.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.FileUtils;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.output.DeferredFileOutputStream;
import org.jspecify.annotations.Nullable;

/** Bytes that are written once and then read at will. Beyond a budget they move to a temporary file. */
public final class Spool extends OutputStream {
    private final DeferredFileOutputStream content;
    private @Nullable FileChannel file;

    /** Starts empty. */
    public Spool(long memoryBudget) {
        content = DeferredFileOutputStream.builder()
                .setThreshold((int) memoryBudget)
                .setPrefix("graphsure")
                .get();
    }

    @Override
    public void write(int b) {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            content.write(bytes, offset, length);
            if (file == null && !content.isInMemory()) {
                // From here on the file vanishes with the process, however that ends.
                file = FileChannel.open(content.getPath(), StandardOpenOption.READ, StandardOpenOption.DELETE_ON_CLOSE);
            }
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    /** Ends the writing, and returns the bytes from the start. The stream needs no closing. */
    public InputStream open() {
        try {
            content.close();
            return file == null ? content.toInputStream() : replay(file);
        } catch (IOException e) {
            throw Scratch.failure(e);
        }
    }

    /** Each stream has a position of its own, so that several can read one file. */
    private static InputStream replay(FileChannel file) {
        return new InputStream() {
            private long position;

            @Override
            public int read() throws IOException {
                byte[] one = new byte[1];
                return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = file.read(ByteBuffer.wrap(into, offset, length), position);
                position += Math.max(0, count);
                return count;
            }
        };
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(content, file);
        if (file == null) {
            // The write that began a temporary file may have failed.
            FileUtils.deleteQuietly(content.getFile());
        }
    }
}

package io.graphsure.cli;

import java.io.IOException;
import java.io.OutputStream;

/** Standard output, whose failures say which stream they are about. It has no buffer. */
final class StandardOutput extends OutputStream {
    private final OutputStream out;

    StandardOutput(OutputStream out) {
        this.out = out;
    }

    @Override
    public void write(int b) throws IOException {
        write(new byte[] {(byte) b}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            out.write(bytes, offset, length);
            out.flush();
        } catch (IOException e) {
            throw new IOException("Standard output cannot be written (" + e.getMessage() + ").", e);
        }
    }
}

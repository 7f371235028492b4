package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;

/** A buffer for bytes and numbers on their way to a stream. */
public final class TextOutput {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private final DoubleFormatter formatter = new DoubleFormatter();
    private int size;

    /** Writes to a stream, which it does not close. */
    public TextOutput(OutputStream out) {
        this.out = out;
    }

    /** Writes an ASCII character. */
    public void write(char c) throws IOException {
        if (size == buffer.length) {
            drain();
        }
        buffer[size++] = (byte) c;
    }

    /** Writes a text as UTF-8. */
    public void write(String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        write(bytes, 0, bytes.length);
    }

    /** Writes a range of bytes. */
    public void write(byte[] bytes, int from, int to) throws IOException {
        for (int at = from; at < to; ) {
            if (size == buffer.length) {
                drain();
            }
            int count = Math.min(to - at, buffer.length - size);
            System.arraycopy(bytes, at, buffer, size, count);
            size += count;
            at += count;
        }
    }

    /** Writes a finite number so that it reads back exactly. */
    public void writeNumber(double value, char decimalMark) throws IOException {
        if (size + DoubleFormatter.LONGEST > buffer.length) {
            drain();
        }
        size = formatter.format(value, decimalMark, buffer, size);
    }

    private void drain() throws IOException {
        Failures.checkInterrupt();
        out.write(buffer, 0, size);
        size = 0;
    }

    /** Passes everything on, and flushes the stream. */
    public void flush() throws IOException {
        drain();
        out.flush();
    }
}

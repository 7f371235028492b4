package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A buffer for bytes and numbers on their way to a stream. */
public final class TextOutput {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];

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

    /** Writes a finite number in the fewest digits that read back exactly. */
    public void writeNumber(double value, char decimalMark) throws IOException {
        write(format(value).replace('.', decimalMark));
    }

    /** Returns the text of a {@link Table}'s cell. A whole number has no decimal point, so that it serves as an id. */
    public static String spell(@Nullable Object cell) {
        if (cell instanceof Number number && number.doubleValue() % 1 == 0 && Math.abs(number.doubleValue()) < 0x1p53) {
            return Long.toString(number.longValue());
        }
        return cell instanceof Double number && Double.isFinite(number) ? format(number) : Objects.toString(cell, "");
    }

    /** Before Java 19, Double.toString does not always find the fewest digits. */
    static String format(double value) {
        String text = NumberOutput.toString(value, true);
        int at = text.indexOf('E');
        String digits = at < 0 ? text : text.substring(0, at);
        digits = digits.endsWith(".0") ? digits.substring(0, digits.length() - 2) : digits;
        if (at < 0) {
            return digits;
        }
        int exponent = Integer.parseInt(text, at + 1, text.length(), 10);
        return exponent >= -4 && exponent < 15
                ? new BigDecimal(digits).movePointRight(exponent).toPlainString()
                : digits + (exponent > 0 ? "e+" : "e") + exponent;
    }

    private void drain() throws IOException {
        IoFailures.checkInterrupt();
        out.write(buffer, 0, size);
        size = 0;
    }

    /** Passes everything on, and flushes the stream. */
    public void flush() throws IOException {
        drain();
        out.flush();
    }
}

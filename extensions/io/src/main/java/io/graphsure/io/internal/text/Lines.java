package io.graphsure.io.internal.text;

import io.graphsure.io.internal.storage.IoFailures;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Steps through lines that end in LF, CRLF or CR. The current line is a range of {@link #buffer}. */
public final class Lines {
    private final TextFile file;
    private @Nullable InputStream in;
    private byte[] buffer;
    private int limit;
    private int start;
    private int end;
    private int next;
    private long number;

    /** Reads from a stream, which it does not close. */
    public Lines(TextFile file, InputStream in) {
        this(file, new byte[1 << 16], 0);
        this.in = in;
    }

    /** Reads from an array in place, so that positions in the buffer are positions in the file. */
    public Lines(TextFile file, byte[] bytes, int length) {
        this.file = file;
        buffer = bytes;
        limit = length;
    }

    /** Moves to the next line, if there is one. */
    public boolean next() {
        start = next;
        return extend();
    }

    /** Adds the next line to the current one, if there is one. Positions may shift. */
    boolean extend() {
        if (next == limit && !fill()) {
            return false;
        }
        int length = 0;
        do {
            byte[] bytes = buffer;
            int at = next + length;
            while (at < limit && bytes[at] != '\n' && bytes[at] != '\r') {
                at++;
            }
            length = at - next;
            if (at - start > FileLimits.LINE_BYTES) {
                throw Messages.overLimit(file() + ", line " + (number + 1), FileLimits.LINE_BYTES, "bytes on the line");
            }
        } while (next + length + 1 >= limit && fill());
        end = next + length;
        boolean crLf = end + 1 < limit && buffer[end] == '\r' && buffer[end + 1] == '\n';
        next = Math.min(limit, end + (crLf ? 2 : 1));
        if (++number % 4096 == 0) {
            IoFailures.checkInterrupt();
        }
        return true;
    }

    private boolean fill() {
        if (in == null) {
            return false;
        }
        IoFailures.checkInterrupt();
        if (start > 0) {
            System.arraycopy(buffer, start, buffer, 0, limit - start);
            limit -= start;
            next -= start;
            start = 0;
        } else if (limit == buffer.length) {
            buffer = Arrays.copyOf(buffer, 2 * limit);
        }
        try {
            int count = in.read(buffer, limit, buffer.length - limit);
            if (count < 0) {
                in = null;
                return false;
            }
            limit += count;
            return true;
        } catch (IOException e) {
            throw IoFailures.of(file(), e);
        }
    }

    /** Returns the file's name. */
    public String file() {
        return file.name();
    }

    /** Returns the bytes, which are valid until the next move. */
    public byte[] buffer() {
        return buffer;
    }

    /** Returns where the line starts. */
    public int start() {
        return start;
    }

    /** Returns where the line's terminator starts. */
    public int end() {
        return end;
    }

    /** Returns where the line's terminator ends. */
    public int terminatorEnd() {
        return next;
    }

    /** Returns the line's number, from 1. */
    public long number() {
        return number;
    }

    /** Returns a range of the buffer as text. */
    public String text(int from, int to) {
        return new String(buffer, from, to - from, file.charset());
    }

    /** Returns the line without white space at its ends. */
    public String text() {
        return text(start, end).trim();
    }
}

package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.internal.storage.IoFailures;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/**
 * An input file, decompressed, without its byte-order mark, and converted if it is UTF-16 or UTF-32. It is read once,
 * so it may be a pipe; its head can be looked at first.
 */
public final class TextFile extends InputStream {
    private static final int CHUNK = 1 << 16;
    private static final int HEAD_LINES = 8;

    private final String name;
    private final long limit;
    private final InputStream rest;
    private final boolean marked;
    private final boolean unicode;
    private byte[] head = new byte[0];
    private boolean headIsWhole;
    private int headPosition;
    private long wideLine;
    private long size;
    private Content content = Content.UNKNOWN;

    /** What is known of a text's form, and so need not be guessed. */
    public enum Content {
        /** Anything. */
        UNKNOWN,
        /** Cells between commas. */
        CELLS,
        /** The same, and nothing but a header and the rows of its table. */
        RECORDS
    }

    TextFile(String name, InputStream raw, long limit) throws IOException {
        this.name = name;
        this.limit = limit;
        PushbackInputStream in = pushback(raw);
        if (peek(in).startsWith("\u001f\u008b")) {
            in = pushback(new GZIPInputStream(in, CHUNK));
        }
        String start = peek(in);
        Encoding encoding = Encoding.of(start);
        in.skipNBytes(encoding.markLength());
        marked = encoding.markLength() > 0;
        unicode = marked || !encoding.charset().equals(UTF_8);
        rest = encoding.asUtf8(in);
        readHead();
    }

    /** Opens a file that is not empty. */
    public static TextFile open(Path path) {
        String name = path.toString();
        if (Files.isDirectory(path)) {
            throw Messages.error(name, "this is a folder. Name a file in it.");
        }
        try {
            InputStream raw = Files.newInputStream(path);
            try {
                return new TextFile(name, raw, FileLimits.FILE_BYTES);
            } catch (IOException | RuntimeException e) {
                raw.close();
                throw e;
            }
        } catch (IOException e) {
            throw IoFailures.of(name, e);
        }
    }

    /** Takes over a stream of text that was made here. */
    public static TextFile of(String name, InputStream text, Content content) throws IOException {
        TextFile file = new TextFile(name, text, FileLimits.FILE_BYTES);
        file.content = content;
        return file;
    }

    Content content() {
        return content;
    }

    private static PushbackInputStream pushback(InputStream in) {
        return new PushbackInputStream(in, 4) {
            /** GZIPInputStream stops at the end of a member unless more is promised, and a pipe cannot tell. */
            @Override
            public int available() {
                return 1;
            }
        };
    }

    private static String peek(PushbackInputStream in) throws IOException {
        byte[] start = in.readNBytes(4);
        in.unread(start);
        return new String(start, ISO_8859_1);
    }

    private void readHead() throws IOException {
        do {
            int known = head.length;
            head = Arrays.copyOf(
                    head, 2 * known < FileLimits.LINE_BYTES ? Math.max(CHUNK, 2 * known) : FileLimits.LINE_BYTES + 1);
            int length = known + rest.readNBytes(head, known, head.length - known);
            headIsWhole = length < head.length;
            head = headIsWhole ? Arrays.copyOf(head, length) : head;
            wideLine = WideLines.first(head, length);
        } while (!headIsWhole
                && wideLine == 0
                && !startsWith("ply")
                && !startsWith("<?xml")
                && !startsWith("<graphml")
                && head.length <= FileLimits.LINE_BYTES
                && !headHasEnoughLines());
        for (byte b : head) {
            if (b > ' ' || b < 0) {
                return;
            }
        }
        if (headIsWhole) {
            throw Messages.error(name, "the file is empty.");
        }
    }

    private boolean headHasEnoughLines() {
        Lines lines = new Lines(name, head, head.length);
        int found = 0;
        for (int idle = 0; found <= HEAD_LINES && lines.next(); ) {
            if (lines.end() > lines.start() && !Row.isCommentMark(head[lines.start()])) {
                found++;
            } else if (++idle > FileLimits.IDLE_LINES) {
                throw Messages.overLimit(name, FileLimits.IDLE_LINES, "blank or comment lines in a row");
            }
        }
        return found > HEAD_LINES;
    }

    /** Refuses a file that is plainly not text. */
    public void requireText() {
        if (content != Content.UNKNOWN) {
            return;
        }
        ForeignFormats.refuse(this);
        int controls = 0;
        int length = Math.min(head.length, 512);
        for (int i = 0; i < length; i++) {
            controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
        }

        if (controls > 1 + length / 50) {
            throw Messages.error(name, "this is a binary file, in no known format. Export it as CSV.");
        }
    }

    /** Refuses a table whose first lines have too many cells. */
    void requireFewColumns() {
        if (wideLine > 0) {
            throw Messages.overLimit(name + ", line " + wideLine, FileLimits.COLUMNS, "columns");
        }
    }

    /** Returns the path as the user gave it. */
    public String name() {
        return name;
    }

    /** Returns the name's extension in lower case, not counting {@code .gz}. */
    public String extension() {
        return extension(name);
    }

    /** Returns the extension of any name. */
    public static String extension(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        String plain = lower.endsWith(".gz") ? lower.substring(0, lower.length() - 3) : lower;
        return plain.substring(plain.lastIndexOf('.') + 1);
    }

    /** Returns whether the file began with a byte-order mark. */
    public boolean isMarked() {
        return marked;
    }

    /** Returns whether {@link #head} is all there is. */
    public boolean headIsWhole() {
        return headIsWhole;
    }

    private boolean startsWith(String prefix) {
        return start(prefix.length()).equals(prefix);
    }

    /** Returns the first bytes, each as one character. */
    String start(int most) {
        return new String(head, 0, Math.min(head.length, most), ISO_8859_1);
    }

    /** Returns the first lines, without using them up. */
    public Lines head() {
        return new Lines(name, head, headEnd());
    }

    private int headEnd() {
        int end = head.length;
        while (!headIsWhole && end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
            end--;
        }
        return end > 0 ? end : wideLine > 0 ? CHUNK : head.length;
    }

    /** Returns all characters of an XML document, without white space at the start. The file can be read only once. */
    public Reader reader() {
        while (headPosition < head.length && head[headPosition] >= 0 && head[headPosition] <= ' ') {
            headPosition++;
        }
        return new InputStreamReader(
                this, unicode ? UTF_8 : Encoding.ofXml(head, headPosition, Math.max(headPosition, headEnd())));
    }

    /** Returns all lines. The file can be read only once. */
    public Lines lines() {
        return new Lines(name, this);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        IoFailures.checkInterrupt();
        int count = Math.min(length, head.length - headPosition);
        if (count > 0) {
            System.arraycopy(head, headPosition, into, offset, count);
            headPosition += count;
        } else {
            try {
                count = headIsWhole && length > 0 ? -1 : rest.read(into, offset, length);
            } catch (IOException e) {
                throw IoFailures.of(name, e);
            }
        }
        size += Math.max(count, 0);
        if (size > limit) {
            throw Messages.overLimit(name, limit, "bytes after decompression");
        }
        return count;
    }

    @Override
    public void close() {
        try {
            rest.close();
        } catch (IOException e) {
            throw IoFailures.of(name, e);
        }
    }
}

package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.internal.storage.IoFailures;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.GZIPInputStream;
import org.apache.commons.io.Charsets;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.ReaderInputStream;
import org.apache.commons.io.input.XmlStreamReader;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;

/**
 * An input file, decompressed and without its byte-order mark. UTF-16 and UTF-32 are converted to UTF-8. Any other
 * encoding keeps its bytes, so that it can be written back as it came. The file is read once, so it may be a pipe, but
 * its head can be looked at first.
 */
public final class TextFile extends InputStream {
    private static final int CHUNK = 1 << 16;
    private static final int HEAD_LINES = 8;

    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String GZIP = "\u001f\u008b";
    private static final String MARK = "\u00ef\u00bb\u00bf";

    private final String name;
    private final long limit;
    private final boolean marked;
    private InputStream in;
    private @Nullable Charset charset;
    private byte[] head = {};
    private boolean headIsWhole;

    private long size;

    TextFile(String name, InputStream raw, long limit) throws IOException {
        this.name = name;
        this.limit = limit;
        in = buffered(raw);
        if (comesNext(GZIP)) {
            in = buffered(new GZIPInputStream(in, CHUNK));
        }
        byte[] start = in.readNBytes(CHUNK);
        detectCharset(start, 0, start.length);
        in = buffered(new SequenceInputStream(new ByteArrayInputStream(start), in));
        boolean wide = charset().name().matches("UTF-(16|32).*");
        if (wide) {
            in = buffered(ReaderInputStream.builder()
                    .setReader(new InputStreamReader(in, charset()))
                    .setCharset(UTF_8)
                    .get());
            charset = UTF_8;
        }
        marked = wide || comesNext(MARK);
        in.skipNBytes(comesNext(MARK) ? MARK.length() : 0);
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

    private static InputStream buffered(InputStream in) {
        return new BufferedInputStream(
                new FilterInputStream(in) {
                    /** GZIPInputStream stops at the end of a member unless more is promised, and a pipe cannot tell. */
                    @Override
                    public int available() {
                        return 1;
                    }
                },
                CHUNK);
    }

    private byte[] peek(int count) throws IOException {
        in.mark(count + 1);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        return bytes;
    }

    private boolean comesNext(String bytes) throws IOException {
        return new String(peek(bytes.length()), ISO_8859_1).equals(bytes);
    }

    /** The library is shown the first stretch of the file that is not ASCII, which may lie far from its start. */
    private void detectCharset(byte[] bytes, int from, int count) throws IOException {
        for (int at = from; charset == null && at < from + count; at++) {
            if (bytes[at] < 0) {
                InputStream stretch = new SequenceInputStream(
                        new ByteArrayInputStream(bytes, from, count), new ByteArrayInputStream(peek(CHUNK)));
                charset = charsetOf(stretch);
            }
        }
    }

    /** Returns the encoding that some text appears to have. */
    public static Charset charsetOf(InputStream text) throws IOException {
        return Charsets.toCharset(UniversalDetector.detectCharset(text), WINDOWS_1252);
    }

    /** Returns the encoding of all that has been read. */
    public Charset charset() {
        return charset == null ? UTF_8 : charset;
    }

    private void readHead() throws IOException {
        do {
            int wanted = Math.min(Math.max(CHUNK, 2 * head.length), FileLimits.LINE_BYTES + 1);
            head = peek(wanted);
            headIsWhole = head.length < wanted;

        } while (!headIsWhole
                && !start(8).matches("(?s)(ply|<\\?xml|<graphml).*")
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
        Lines lines = new Lines(this, head, head.length);
        int found = 0;
        for (int idle = 0; found <= HEAD_LINES && lines.next(); ) {
            if (lines.end() > lines.start() && !DelimitedRow.isCommentMark(head[lines.start()])) {
                found++;
            } else if (++idle > FileLimits.IDLE_LINES) {
                throw Messages.overLimit(name, FileLimits.IDLE_LINES, "blank or comment lines in a row");
            }
        }
        return found > HEAD_LINES;
    }

    /** Refuses a file that is plainly not text. */
    public void requireText() {

        ForeignFormats.refuse(this);
        int controls = 0;
        int length = Math.min(head.length, 512);
        for (int i = 0; i < length; i++) {
            controls += head[i] >= 0 && head[i] < '\t' ? 1 : 0;
        }

        if (controls > 1 + length / 50) {
            throw Messages.error(
                    name,
                    "this is a binary file in no known format, or UTF-16 without its byte-order mark. Save it as CSV in UTF-8.");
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

    /** Returns the first bytes, each as one character. */
    String start(int most) {
        return new String(head, 0, Math.min(head.length, most), ISO_8859_1);
    }

    /** Returns the first lines, without using them up. */
    public Lines head() {
        return new Lines(this, head, headEnd());
    }

    private int headEnd() {
        int end = head.length;
        while (!headIsWhole && end > 0 && head[end - 1] != '\n' && head[end - 1] != '\r') {
            end--;
        }
        return end > 0 ? end : head.length;
    }

    /**
     * Returns the characters of an XML document. UTF-8 is believed over the declaration, which editors seldom update.
     */
    public Reader xml() throws IOException {
        while (peek(1).length > 0 && Row.isSpace(peek(1)[0])) {
            in.skipNBytes(1);
        }
        return UTF_8.equals(charset) || (charset == null && headIsWhole)
                ? new InputStreamReader(this, UTF_8)
                : XmlStreamReader.builder()
                        .setInputStream(this)
                        .setCharset(charset())
                        .get();
    }

    /** Returns all lines. The file can be read only once. */
    public Lines lines() {
        return new Lines(this, this);
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int offset, int length) {
        IoFailures.checkInterrupt();
        try {
            int count = in.read(into, offset, length);
            size += Math.max(count, 0);
            FileLimits.require(name, size, limit, "bytes after decompression");
            detectCharset(into, offset, count);
            return count;
        } catch (IOException e) {
            throw IoFailures.of(name, e);
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(in);
    }
}

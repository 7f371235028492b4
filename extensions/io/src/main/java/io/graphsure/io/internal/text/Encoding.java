package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;

/**
 * The encoding that a file's first bytes show. UTF-8 and Windows-1252 agree on all that gives a file its structure,
 * so they are told apart only when a cell is decoded.
 */
record Encoding(Charset charset, int markLength) {
    /** Takes the first four bytes, as Latin-1 characters. */
    static Encoding of(String start) {
        if (start.startsWith("\u00ef\u00bb\u00bf")) {
            return new Encoding(UTF_8, 3);
        }
        if (start.equals("\u00ff\u00fe\0\0") || start.equals("\0\0\u00fe\u00ff")) {
            return new Encoding(Charset.forName(start.charAt(0) == 0 ? "UTF-32BE" : "UTF-32LE"), 4);
        }
        if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
            return new Encoding(start.charAt(0) == 0xFF ? UTF_16LE : UTF_16BE, 2);
        }
        int zeros = 0;
        for (int i = 0; i < start.length(); i++) {
            zeros |= start.charAt(i) == 0 ? 1 << i : 0;
        }
        return new Encoding(zeros == 0b1010 ? UTF_16LE : zeros == 0b0101 ? UTF_16BE : UTF_8, 0);
    }

    /** Decodes bytes as UTF-8 if they are valid, and otherwise as Windows-1252. */
    static String decode(byte[] bytes, int from, int to) {
        String text = new String(bytes, from, to - from, UTF_8);
        return text.indexOf(0xFFFD) < 0 ? text : new String(bytes, from, to - from, charsetOf(bytes, from, to));
    }

    /** Returns UTF-8 if bytes are valid in it, though perhaps cut short, and otherwise Windows-1252. */
    static Charset charsetOf(byte[] bytes, int from, int to) {
        boolean valid = !UTF_8.newDecoder()
                .decode(
                        ByteBuffer.wrap(bytes, from, to - from),
                        CharBuffer.allocate(to - from),
                        to - from < Limits.ID_BYTES)
                .isError();
        return valid ? UTF_8 : Charset.forName("windows-1252");
    }

    InputStream asUtf8(InputStream in) {
        return charset.equals(UTF_8) ? in : new Transcoder(new InputStreamReader(in, charset));
    }

    private static final class Transcoder extends InputStream {
        private final Reader reader;
        private final char[] chars = new char[8192];
        private ByteBuffer pending = ByteBuffer.allocate(0);

        Transcoder(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? pending.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            if (!refill()) {
                return length == 0 ? 0 : -1;
            }
            int count = Math.min(length, pending.remaining());
            pending.get(into, offset, count);
            return count;
        }

        private boolean refill() throws IOException {
            if (!pending.hasRemaining()) {
                int count = Math.max(0, reader.read(chars, 0, chars.length - 1));
                if (count > 0 && Character.isHighSurrogate(chars[count - 1])) {
                    count += Math.max(0, reader.read(chars, count, 1));
                }
                pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
            }
            return pending.hasRemaining();
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }
    }
}

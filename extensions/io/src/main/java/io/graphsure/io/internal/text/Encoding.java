package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.io.input.ReaderInputStream;

/**
 * The encoding that a file's first bytes show. UTF-8 and Windows-1252 agree on all that gives a file its structure,
 * so they are told apart only when a cell is decoded.
 */
record Encoding(Charset charset, int markLength) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern XML_DECLARATION =
            Pattern.compile("<\\?xml[^>]*encoding *= *[\"'](\\p{Alpha}[-\\w.]*)");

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
                        to - from < FileLimits.ID_BYTES)
                .isError();
        return valid ? UTF_8 : WINDOWS_1252;
    }

    /** Returns the encoding of a document that is not UTF-16: UTF-8 if its bytes prove that, or else the declared one. */
    static Charset ofXml(byte[] bytes, int from, int to) {
        Charset found = charsetOf(bytes, from, to);
        Matcher declaration = XML_DECLARATION.matcher(new String(bytes, from, Math.min(to - from, 200), ISO_8859_1));
        boolean proved = found.equals(UTF_8) && IntStream.range(from, to).anyMatch(at -> bytes[at] < 0);
        if (proved || !declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return found;
        }
        Charset declared = Charset.forName(declaration.group(1));
        if (declared.name().contains("UTF") || declared.equals(US_ASCII)) {
            return found;
        }
        return declared.equals(ISO_8859_1) ? WINDOWS_1252 : declared;
    }

    InputStream asUtf8(InputStream in) throws IOException {
        return charset.equals(UTF_8)
                ? in
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(in, charset))
                        .setCharset(UTF_8)
                        .get();
    }
}

package io.graphsure.maps.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphsure.io.spi.Source;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * Reads a shapefile's dBASE table, which has a record of fixed width for each shape. JavaDBF, the usual library,
 * garbles the code pages of East Asia, shifts dates by the time zone, and refuses the "nan" that PyShp writes.
 */
final class DbfAttributes {
    private static final int BYTES_PER_CELL = 100;

    /** The size of the header's fixed part, and of each field's description. */
    private static final int BLOCK = 32;

    private static final int NAME_BYTES = 11;
    private static final int DRIVER = 29;
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");

    private final ByteBuffer bytes;
    private final Source source;
    private final List<Field> fields = new ArrayList<>();
    private final int count;
    private final int firstRecord;
    private final int width;
    private final Charset charset;

    /** @param description where the field is described in the header */
    private record Field(int description, char type, int offset, int length) {}

    /** @param encoding the text of the {@code .cpg} file, which is empty if there is none */
    DbfAttributes(byte[] content, String encoding, Source source) throws IOException {
        this.source = source;
        bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        requireBytes(BLOCK);
        count = bytes.getInt(4);
        firstRecord = bytes.getChar(8);
        width = bytes.getChar(10);
        requireBytes(firstRecord + Integer.toUnsignedLong(count) * width);
        int offset = 1;
        for (int at = BLOCK; at + BLOCK <= firstRecord && content[at] != '\r'; at += BLOCK) {
            int length = Byte.toUnsignedInt(content[at + 16]);
            fields.add(new Field(at, (char) content[at + NAME_BYTES], offset, length));
            offset += length;
        }
        if (offset > width) {
            throw new IOException("the fields of its .dbf file are wider than its records");
        }
        Optional<Charset> stated = CodePages.named(encoding);
        if (stated.isEmpty() && !encoding.isEmpty()) {
            source.warn("its .cpg file names no known encoding, so letters with accents may be wrong.");
        }
        stated = stated.or(() -> CodePages.ofDriver(content[DRIVER]));
        charset = stated.isPresent() ? stated.get() : source.charsetOf(allText());
    }

    private void requireBytes(long needed) throws IOException {
        if (bytes.limit() < needed) {
            throw new IOException("its .dbf file is cut short");
        }
    }

    /** Returns the names and the texts, without the binary header that would hide their encoding. */
    private byte[] allText() {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        for (Field field : fields) {
            text.writeBytes((text(field.description(), NAME_BYTES, ISO_8859_1) + "\n").getBytes(ISO_8859_1));
            for (int record = 0; field.type() == 'C' && record < count; record++) {
                // A text that fills its field may be cut inside a character.
                int start = firstRecord + record * width + field.offset();
                String cell = text(start, field.length(), ISO_8859_1);
                text.writeBytes(((cell.length() < field.length()
                                        ? cell
                                        : cell.replaceFirst("[\\xc2-\\xf4][\\x80-\\xbf]{0,3}$", ""))
                                + "\n")
                        .getBytes(ISO_8859_1));
            }
        }
        return text.toByteArray();
    }

    /** Returns the features whose records are not marked as deleted. */
    List<Feature> addTo(List<Geometry> shapes) throws IOException {
        if (count != shapes.size()) {
            throw new IOException(
                    "it has " + shapes.size() + " shapes, but its .dbf file counts " + count + " records");
        }
        List<String> names = names();
        List<Feature> features = new ArrayList<>();
        for (int record = 0; record < count; record++) {
            int start = firstRecord + record * width;
            if (bytes.get(start) != '*') {
                source.reserve((long) BYTES_PER_CELL * fields.size() + width);
                Map<String, @Nullable Object> attributes = new LinkedHashMap<>();
                for (int field = 0; field < names.size(); field++) {
                    attributes.put(
                            names.get(field),
                            cell(fields.get(field), start + fields.get(field).offset()));
                }
                features.add(new Feature(null, attributes, shapes.get(record)));
            }
        }
        return features;
    }

    /** Names are cut to ten letters, so two may be the same. */
    private List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Field field : fields) {
            String given = text(field.description(), NAME_BYTES, charset);
            String name = given;
            for (int copy = 1; !names.add(name); copy++) {
                name = given + "_" + copy;
            }
        }
        return List.copyOf(names);
    }

    private @Nullable Object cell(Field field, int at) {
        if (field.type() == 'I' && field.length() == Integer.BYTES) {
            return bytes.getInt(at);
        }
        if (field.type() == 'B' && field.length() == Double.BYTES) {
            return bytes.getDouble(at);
        }
        String text = text(at, field.length(), charset);
        return switch (text.isEmpty() ? ' ' : field.type()) {
            case 'C' -> text;
            // Asterisks, "nan" and the like stand for no number.
            case 'N', 'F' ->
                NUMBER.matcher(text.replace(',', '.')).matches() ? new BigDecimal(text.replace(',', '.')) : null;
            case 'L' -> text.matches("[TtYy]") ? Boolean.TRUE : text.matches("[FfNn]") ? Boolean.FALSE : null;
            case 'D' -> date(text);
            default -> null;
        };
    }

    /** A day of zeros is how an empty one is often written. */
    private static @Nullable Object date(String digits) {
        try {
            return LocalDate.parse(digits, DateTimeFormatter.BASIC_ISO_DATE);
        } catch (DateTimeParseException noDate) {
            return digits.matches("[0*]+") ? null : digits;
        }
    }

    private String text(int at, int most, Charset encoding) {
        byte[] text = new byte[most];
        bytes.get(at, text);
        int length = 0;
        while (length < most && text[length] != 0) {
            length++;
        }
        return new String(text, 0, length, encoding).trim();
    }
}

package io.graphsure.io.internal.mesh;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Heap;
import io.graphsure.io.internal.storage.NumberType;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.StringTokenizer;
import java.util.zip.DeflaterInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.IOUtils;

/** How the numbers of a GIFTI array are spelled in its {@code <Data>}. */
record GiftiEncoding(String place, Form form, NumberType type, boolean isBigEndian) {
    /** The bytes, the numbers, and the numbers by column. */
    private static final int BYTES_PER_VALUE = 24;

    enum Form {
        ASCII,
        BASE64BINARY,
        GZIPBASE64BINARY
    }

    /** Returns the numbers. Nothing is allocated for them until the data is known to hold {@code count}. */
    double[] decode(String data, long count) {
        if (count * Double.BYTES > FileLimits.MESH_BYTES) {
            throw Messages.overLimit(place, FileLimits.MESH_BYTES / Double.BYTES, "values");
        }
        if (form == Form.ASCII) {
            StringTokenizer words = new StringTokenizer(data);
            double[] values = allocate(count, words.countTokens(), 1);
            Arrays.setAll(values, i -> number(words.nextToken()));
            return values;
        }
        try {
            byte[] stored = Base64.getMimeDecoder().decode(data);
            double[] values = allocate(count, length(stored, count * type.bytes), type.bytes);
            try (InputStream in = open(stored)) {
                ByteBuffer bytes = ordered(ByteBuffer.wrap(in.readAllBytes()));
                Arrays.setAll(values, i -> type.read(bytes));
            }
            return values;
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidInputException(
                    place + ": the data is damaged or cut short (" + e.getMessage()
                            + "). Copy or export the file again.",
                    e);
        }
    }

    private double[] allocate(long count, long units, int unitsPerValue) {
        if (units != count * unitsPerValue) {
            throw Messages.error(
                    place,
                    "the dimensions count " + Messages.count(count, "value") + ", but the data has "
                            + (units > count * unitsPerValue ? "more" : units / unitsPerValue)
                            + ". Export the file again.");
        }
        Heap.require((double) BYTES_PER_VALUE * count, place + ": reading " + Messages.count(count, "value"), "");
        return new double[(int) count];
    }

    /** Counts the bytes, but stops once there are more than expected. */
    private long length(byte[] stored, long expected) throws IOException {
        try (InputStream in = open(stored)) {
            return IOUtils.skip(in, expected + 1);
        }
    }

    /** Despite its name, GZipBase64Binary is a zlib stream. Some programs took the name at its word. */
    private InputStream open(byte[] stored) throws IOException {
        InputStream in = new ByteArrayInputStream(stored);
        if (form == Form.BASE64BINARY) {
            return in;
        }
        return stored.length > 0 && stored[0] == 0x1F ? new GZIPInputStream(in) : new InflaterInputStream(in);
    }

    private double number(String word) {
        double value = NumberParser.plain(word);
        if (Double.isNaN(value) && !word.matches("(?i)[-+]?nan")) {
            throw Messages.error(
                    place, Messages.quote(word) + " is not a finite number. Write NaN for a missing value.");
        }
        return type == NumberType.FLOAT ? (float) value : value;
    }

    /** Returns the data for floats or doubles. As text it has {@code width} of them on a line. */
    String encode(double[] values, int width) {
        boolean single = type == NumberType.FLOAT;
        if (form == Form.ASCII) {
            StringBuilder text = new StringBuilder("\n");
            for (int i = 0; i < values.length; i++) {
                text.append(single ? Float.toString((float) values[i]) : Double.toString(values[i]));
                text.append((i + 1) % width == 0 ? '\n' : ' ');
            }
            return text.toString();
        }
        ByteBuffer bytes = ordered(ByteBuffer.allocate(type.bytes * values.length));
        for (double value : values) {
            if (single) {
                bytes.putFloat((float) value);
            } else {
                bytes.putDouble(value);
            }
        }
        InputStream plain = new ByteArrayInputStream(bytes.array());
        try (InputStream in = form == Form.BASE64BINARY ? plain : new DeflaterInputStream(plain)) {
            return Base64.getEncoder().encodeToString(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private ByteBuffer ordered(ByteBuffer bytes) {
        return bytes.order(isBigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }
}

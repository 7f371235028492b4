package io.graphsure.io.internal.array;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphsure.io.internal.storage.NumberType;
import io.graphsure.io.spi.Source;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads one {@code .npy} array as a stream of numbers. Its header is matched as text, and never evaluated. */
final class NpyStream implements Closeable {
    static final String MAGIC = "\u0093NUMPY";

    /** NumPy's own limit. */
    private static final int LONGEST_HEADER = 10_000;

    private static final Pattern TYPE = Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])(\\w)(\\d{0,4})['\"]");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL,\\s]*)\\)");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    private static final Map<String, String> KINDS = Map.of("b", "uint", "u", "uint", "i", "int", "f", "float");

    final int[] shape;
    final long count;
    final boolean fortranOrder;

    private final InputStream in;
    private final String kind;
    private final @Nullable NumberType numbers;
    private final int width;
    private final ByteBuffer buffer = ByteBuffer.allocate(1 << 16).limit(0);

    /** Reads the header, and checks it against the size of the whole in bytes. The stream is closed if that fails. */
    NpyStream(InputStream in, long size, Source source) throws IOException {
        this.in = in;
        try {
            ByteBuffer start = ByteBuffer.wrap(exactly(MAGIC.length() + 2));
            if (!new String(start.array(), ISO_8859_1).startsWith(MAGIC)) {
                throw new IOException("an array does not start as NumPy's do");
            }
            int lengthBytes = start.get(MAGIC.length()) == 1 ? 2 : 4;
            int length = ByteBuffer.wrap(Arrays.copyOf(exactly(lengthBytes), 4))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            if (length < 0 || length > LONGEST_HEADER) {
                throw new IOException("its header is longer than " + LONGEST_HEADER + " bytes, which is the limit");
            }
            String header = new String(exactly(length), ISO_8859_1);
            Matcher type = TYPE.matcher(header);
            if (!type.find() || type.group(3).isEmpty()) {
                throw source.refusal("the array holds records, dates or Python objects, which are never unpickled."
                        + " Save plain numbers, as in numpy.save(file, array.astype(float)).");
            }
            kind = type.group(2);
            width = Integer.parseInt(type.group(3)) * (kind.equals("U") ? 4 : 1);
            numbers = NumberType.named(KINDS.getOrDefault(kind, kind) + Byte.SIZE * width)
                    .orElse(null);
            buffer.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            fortranOrder = FORTRAN.matcher(header).find();
            shape = shapeIn(header);
            double claimed = Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b);
            if (claimed * Math.max(1, width) > size - start.capacity() - lengthBytes - length) {
                throw new IOException("its header claims the shape " + Arrays.toString(shape) + ", but it has only "
                        + size + " bytes");
            }
            count = (long) claimed;
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private static int[] shapeIn(String header) throws IOException {
        Matcher shape = SHAPE.matcher(header);
        if (!shape.find()) {
            throw new IOException("its header has no shape");
        }
        try {
            return NUMBER.matcher(shape.group(1))
                    .results()
                    .mapToInt(side -> Integer.parseInt(side.group()))
                    .toArray();
        } catch (NumberFormatException e) {
            throw new IOException("its header claims a side of more than " + Integer.MAX_VALUE, e);
        }
    }

    private byte[] exactly(int length) throws IOException {
        byte[] bytes = new byte[length];
        IOUtils.readFully(in, bytes);
        return bytes;
    }

    /** Refuses text and complex numbers. */
    NpyStream requireNumbers(Source source) throws IOException {
        if (numbers == null) {
            close();
            throw source.refusal("the array is of type " + kind + width
                    + ", but must hold real numbers. Convert it with array.astype(float).");
        }
        return this;
    }

    /** Returns a short ASCII text, whether it is stored as bytes or as code points. */
    String text() throws IOException {
        return new String(exactly(width), ISO_8859_1).replace("\0", "");
    }

    double next() throws IOException {
        if (buffer.remaining() < width) {
            buffer.limit(in.readNBytes(buffer.array(), 0, buffer.capacity())).position(0);
            if (buffer.remaining() < width) {
                throw new EOFException();
            }
        }
        return Objects.requireNonNull(numbers).read(buffer);
    }

    /** Returns the next number as an index, which is negative or the largest int if it does not fit. */
    int nextIndex() throws IOException {
        return (int) next();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}

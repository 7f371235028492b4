package io.graphsure.cells.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.core.exception.InvalidInputException;
import io.jhdf.checksum.ChecksumUtils;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an HDF5 file from start to end, either new or as a copy of another with more objects and a new root. Such a
 * root may link to any object of the original, which so keeps its type, its compression and its bytes. jHDF can do
 * neither that, nor write texts of variable length, nor write to a stream.
 *
 * <p>Each object is added after those that it links to, and is known by its address. The numbers below are those of the
 * HDF5 File Format Specification, version 3.
 */
final class Hdf5Writer {
    private static final long NOWHERE = -1;
    private static final int HEAD = 96;
    private static final int HEAP_BYTES = 4096;
    private static final int HEAP_HEADER = 16;
    private static final int LONGEST_MESSAGE = 0xFFFF;

    private static final int DATASPACE = 0x01;
    private static final int LINK_INFO = 0x02;
    private static final int DATATYPE = 0x03;
    private static final int FILL_VALUE = 0x05;
    private static final int LINK = 0x06;
    private static final int LAYOUT = 0x08;
    private static final int GROUP_INFO = 0x0A;
    private static final int ATTRIBUTE = 0x0C;
    private static final int ATTRIBUTE_INFO = 0x15;

    private final @Nullable Path original;
    private final ByteBuffer head;
    private final List<Piece> pieces = new ArrayList<>();
    private long end;

    /** The collection of texts that is being filled. */
    private ByteBuffer heap = ByteBuffer.allocate(0);

    private long heapAddress;
    private int heapObjects;

    private interface Piece {
        void writeTo(OutputStream out) throws IOException;
    }

    private record HeaderMessage(int type, ByteBuffer content) {}

    /** Starts a new file. */
    Hdf5Writer() {
        original = null;
        head = buffer(HEAD)
                .put((Hdf5.MAGIC + "\u001a\n\2\b\b\0").getBytes(ISO_8859_1))
                .putLong(0)
                .putLong(NOWHERE);
        end = HEAD;
    }

    /** Starts with the objects of a file. */
    Hdf5Writer(Path original) throws IOException {
        this.original = original;
        try (InputStream in = Files.newInputStream(original)) {
            head = buffer(HEAD + Integer.BYTES).put(in.readNBytes(HEAD + Integer.BYTES));
        }
        if (head.getShort(head.get(8) < 2 ? 13 : 9) != 0x0808) {
            throw new IOException("its addresses do not have the usual 8 bytes, so it cannot be copied");
        }
        end = Files.size(original);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.wrap(new byte[size]).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Adds a group. An attribute is a text, a Boolean or an array of one axis. */
    long group(Map<String, Long> links, Map<String, Object> attributes) throws IOException {
        List<HeaderMessage> messages = new ArrayList<>(
                List.of(new HeaderMessage(LINK_INFO, noIndex()), new HeaderMessage(GROUP_INFO, buffer(2))));
        links.forEach((name, address) -> {
            byte[] text = name.getBytes(UTF_8);
            // Version 1, a length of two bytes, and a name in UTF-8.
            messages.add(new HeaderMessage(
                    LINK,
                    buffer(13 + text.length)
                            .put(new byte[] {1, 0x11, 1})
                            .putShort((short) text.length)
                            .put(text)
                            .putLong(address)));
        });
        return header(messages, attributes);
    }

    /** Says that the links or the attributes are all in the header. */
    private static ByteBuffer noIndex() {
        return buffer(18).putShort((short) 0).putLong(NOWHERE).putLong(NOWHERE);
    }

    /** Adds an array, given its elements row by row. */
    long array(Object elements, int[] shape, Map<String, Object> attributes) throws IOException {
        byte[] bytes = encode(elements);
        return dataset(Hdf5Type.of(elements), shape, bytes.length, out -> out.write(bytes), attributes);
    }

    /** Adds a matrix, whose rows are not copied. */
    long matrix(double[][] rows, int columns, Map<String, Object> attributes) throws IOException {
        Piece content = out -> {
            for (double[] row : rows) {
                out.write(encode(row));
            }
        };
        return dataset(
                Hdf5Type.DOUBLE,
                new int[] {rows.length, columns},
                (long) Double.BYTES * rows.length * columns,
                content,
                attributes);
    }

    private long dataset(Hdf5Type type, int[] shape, long size, Piece content, Map<String, Object> attributes)
            throws IOException {
        long address = size == 0 ? NOWHERE : add(size, content);
        return header(
                List.of(
                        new HeaderMessage(DATASPACE, ByteBuffer.wrap(dataspace(shape))),
                        new HeaderMessage(DATATYPE, ByteBuffer.wrap(type.description())),
                        // Version 3 of both: no fill value, and contiguous storage.
                        new HeaderMessage(FILL_VALUE, ByteBuffer.wrap(new byte[] {3, 0x0A})),
                        new HeaderMessage(
                                LAYOUT,
                                buffer(18)
                                        .put(new byte[] {3, 1})
                                        .putLong(address)
                                        .putLong(size))),
                attributes);
    }

    private static byte[] dataspace(int[] shape) {
        byte[] bytes = new byte[4 + Long.BYTES * shape.length];
        ByteBuffer space = ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {2, (byte) shape.length, 0, (byte) Math.min(1, shape.length)});
        IntStream.of(shape).forEach(space::putLong);
        return bytes;
    }

    private HeaderMessage attribute(String name, Object value) throws IOException {
        Object elements = value instanceof String text
                ? new String[] {text}
                : value instanceof Boolean truth ? new boolean[] {truth} : value;
        byte[] label = (name + '\0').getBytes(UTF_8);
        byte[] type = Hdf5Type.of(elements).description();
        byte[] space = dataspace(value.getClass().isArray() ? new int[] {Array.getLength(value)} : new int[0]);
        byte[] data = encode(elements);
        return new HeaderMessage(
                ATTRIBUTE,
                buffer(9 + label.length + type.length + space.length + data.length)
                        .put(new byte[] {3, 0})
                        .putShort((short) label.length)
                        .putShort((short) type.length)
                        .putShort((short) space.length)
                        .put((byte) 1)
                        .put(label)
                        .put(type)
                        .put(space)
                        .put(data));
    }

    private long header(List<HeaderMessage> own, Map<String, Object> attributes) throws IOException {
        List<HeaderMessage> messages = new ArrayList<>(own);
        messages.add(new HeaderMessage(ATTRIBUTE_INFO, noIndex()));
        for (Map.Entry<String, Object> each : new TreeMap<>(attributes).entrySet()) {
            messages.add(attribute(each.getKey(), each.getValue()));
        }
        int size = messages.stream()
                .mapToInt(message -> 4 + message.content().capacity())
                .sum();
        byte[] bytes = new byte[14 + size];
        ByteBuffer header = ByteBuffer.wrap(bytes)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put("OHDR\2\2".getBytes(ISO_8859_1))
                .putInt(size);
        for (HeaderMessage message : messages) {
            if (message.content().capacity() > LONGEST_MESSAGE) {
                throw new InvalidInputException(
                        "The result has too many other columns for AnnData, which holds about 4,000. Write it as CSV.");
            }
            header.put((byte) message.type())
                    .putShort((short) message.content().capacity())
                    .put((byte) 0)
                    .put(message.content().clear());
        }
        header.putInt(ChecksumUtils.checksum(Arrays.copyOf(bytes, header.position())));
        return add(bytes.length, out -> out.write(bytes));
    }

    private byte[] encode(Object elements) throws IOException {
        Hdf5Type type = Hdf5Type.of(elements);
        int length = Array.getLength(elements);
        byte[] bytes = new byte[Math.multiplyExact(type.bytes, length)];
        ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        if (elements instanceof double[] numbers) {
            out.asDoubleBuffer().put(numbers);
            return bytes;
        }
        for (int i = 0; i < length; i++) {
            switch (type) {
                case BOOLEAN -> out.put((byte) (Array.getBoolean(elements, i) ? 1 : 0));
                case BYTE -> out.put(Array.getByte(elements, i));
                case SHORT -> out.putShort(Array.getShort(elements, i));
                case INT -> out.putInt(Array.getInt(elements, i));
                case LONG -> out.putLong(Array.getLong(elements, i));
                case FLOAT -> out.putFloat(Array.getFloat(elements, i));
                default -> putText((String) Array.get(elements, i), out);
            }
        }
        return bytes;
    }

    private void putText(String value, ByteBuffer reference) {
        byte[] text = value.getBytes(UTF_8);
        int size = HEAP_HEADER + (text.length + 7) / 8 * 8;
        if (heap.remaining() < size + HEAP_HEADER) {
            byte[] bytes = new byte[Math.max(HEAP_BYTES, size + 2 * HEAP_HEADER)];
            heap = ByteBuffer.wrap(bytes)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put("GCOL\1\0\0\0".getBytes(ISO_8859_1))
                    .putLong(bytes.length);
            heapAddress = add(bytes.length, out -> out.write(bytes));
            heapObjects = 0;
        }
        int next = heap.position() + size;
        heap.putLong(++heapObjects).putLong(text.length).put(text).position(next);
        // The free space is an object too, with the number 0.
        heap.putLong(next + Long.BYTES, heap.remaining());
        reference.putInt(text.length).putLong(heapAddress).putInt(heapObjects);
    }

    private long add(long size, Piece piece) {
        pieces.add(piece);
        end += size;
        return end - size;
    }

    /** Writes the file, with a group as its root. */
    void write(long root, OutputStream out) throws IOException {
        int version = head.get(8);
        byte[] bytes = new byte[head.capacity()];
        if (version < 2) {
            // The last 0 drops what the superblock has cached about the old root.
            head.putLong(40 + 4 * version, end).putLong(64 + 4 * version, root).putInt(72 + 4 * version, 0);
        } else {
            head.putLong(28, end).putLong(36, root).get(0, bytes);
            head.putInt(44, ChecksumUtils.checksum(Arrays.copyOf(bytes, 44)));
        }
        head.get(0, bytes);
        out.write(bytes);
        if (original != null) {
            try (InputStream in = Files.newInputStream(original)) {
                in.skipNBytes(bytes.length);
                in.transferTo(out);
            }
        }
        for (Piece piece : pieces) {
            piece.writeTo(out);
        }
    }
}

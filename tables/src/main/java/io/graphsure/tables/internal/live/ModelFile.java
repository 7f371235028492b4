package io.graphsure.tables.internal.live;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.pipeline.Cells;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

/** The format of a saved model, which docs/live.md describes. A reader trusts no size that it has not checked. */
public final class ModelFile {
    private static final byte[] MAGIC = "GraphSURE model\n".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    /** The most bytes of content. */
    public static final int LARGEST = 1 << 30;

    private ModelFile() {}

    public static void write(ModelState state, OutputStream out) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        DataOutputStream data = new DataOutputStream(content);
        data.writeInt(state.texts.size());
        for (Map.Entry<String, List<String>> list : state.texts.entrySet()) {
            write(list.getKey(), data);
            data.writeInt(list.getValue().size());
            for (String text : list.getValue()) {
                write(text, data);
            }
        }
        data.writeInt(state.matrices.size());
        for (Map.Entry<String, double[][]> matrix : state.matrices.entrySet()) {
            double[][] rows = matrix.getValue();
            write(matrix.getKey(), data);
            data.writeInt(rows.length);
            data.writeInt(rows.length == 0 ? 0 : rows[0].length);
            for (double[] row : rows) {
                for (double value : row) {
                    data.writeDouble(value);
                }
            }
        }
        byte[] bytes = content.toByteArray();
        out.write(ByteBuffer.allocate(MAGIC.length + 16)
                .put(MAGIC)
                .putInt(VERSION)
                .putLong(bytes.length)
                .putInt(checksum(bytes))
                .array());
        out.write(bytes);
        out.flush();
    }

    private static void write(String text, DataOutputStream data) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        data.writeInt(bytes.length);
        data.write(bytes);
    }

    private static int checksum(byte[] bytes) {
        CRC32 crc = new CRC32();
        crc.update(bytes);
        return (int) crc.getValue();
    }

    public static ModelState read(InputStream in) throws IOException {
        if (!Arrays.equals(in.readNBytes(MAGIC.length), MAGIC)) {
            throw new InvalidInputException("This is no GraphSURE model.");
        }
        try {
            ByteBuffer head = ByteBuffer.wrap(in.readNBytes(16));
            int version = head.getInt();
            if (version != VERSION) {
                throw new InvalidInputException("The model has the format " + version
                        + ", but this release reads format " + VERSION + ". Use a newer release.");
            }
            long length = head.getLong();
            if (length < 0 || length > LARGEST) {
                throw new InvalidInputException(
                        "The model claims " + length + " bytes, but the limit is " + LARGEST + ".");
            }
            Heap.require(4.0 * length, "The model", "");
            byte[] bytes = in.readNBytes((int) length);
            if (bytes.length < length || checksum(bytes) != head.getInt()) {
                throw cutOrChanged();
            }
            return parse(ByteBuffer.wrap(bytes));
        } catch (BufferUnderflowException e) {
            throw cutOrChanged();
        }
    }

    private static InvalidInputException cutOrChanged() {
        return new InvalidInputException("The model is damaged: it was cut short or changed. Save it again.");
    }

    private static ModelState parse(ByteBuffer content) {
        ModelState state = new ModelState();
        for (int lists = count(content, 1); lists > 0; lists--) {
            String name = text(content);
            state.put(
                    name,
                    IntStream.range(0, count(content, Integer.BYTES))
                            .mapToObj(i -> text(content))
                            .toList());
        }
        for (int matrices = count(content, 1); matrices > 0; matrices--) {
            String name = text(content);
            int rows = count(content, 1);
            int columns = count(content, (long) Double.BYTES * Math.max(1, rows));
            if (columns == 0 && rows > 1) {
                throw cutOrChanged();
            }
            state.put(name, Cells.columns(rows, columns, (row, column) -> content.getDouble()));
        }
        return state.completed();
    }

    /** Reads the number of some items, which must fit in what is left. */
    private static int count(ByteBuffer content, long bytesEach) {
        int count = content.getInt();
        if (count < 0 || count > content.remaining() / bytesEach) {
            throw cutOrChanged();
        }
        return count;
    }

    private static String text(ByteBuffer content) {
        byte[] bytes = new byte[count(content, 1)];
        content.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}

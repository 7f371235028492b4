package io.graphsure.cells.internal;

import io.graphsure.io.spi.Expansion;
import io.graphsure.io.spi.Source;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.dataset.ChunkedDataset;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/** An array of one or two axes in an open HDF5 file. Its numbers are read in order, a block at a time. */
final class StoredArray {
    private static final int BLOCK = 1 << 18;

    private static final int BYTES_PER_TEXT = 100;

    /** Deflate, shuffle, Fletcher's checksum and LZF. */
    private static final Set<Integer> FILTERS = Set.of(1, 2, 3, 32000);

    private final Dataset array;
    private final int[] shape;
    private int nextRow;
    private double[] block = {};
    private int position;

    StoredArray(Group root, String path) throws IOException {
        array = Hdf5.array(root, path);
        shape = array.getDimensions();
        if (shape.length < 1 || shape.length > 2) {
            throw new IOException(path + " has " + shape.length + " axes");
        }
        if (!array.getFilters().stream().allMatch(filter -> FILTERS.contains(filter.getId()))) {
            throw new IOException(path + " is compressed with neither gzip nor LZF");
        }
        long stored = Math.min(array.getStorageInBytes(), Files.size(array.getFileAsPath()));
        Expansion.check(path, stored, array.getSizeInBytes());
    }

    int rows() {
        return shape[0];
    }

    int columns() {
        return shape.length == 1 ? 1 : shape[1];
    }

    /** Returns all values, which may be texts. */
    List<Object> all(Source source) {
        return asList(whole(source));
    }

    /** Returns one field of an array of records, or its first if it has none of that name. */
    List<Object> field(String name, Source source) {
        Map<?, ?> fields = (Map<?, ?>) whole(source);
        return asList(Objects.requireNonNullElse(
                fields.get(name), fields.values().iterator().next()));
    }

    private Object whole(Source source) {
        source.reserve(BYTES_PER_TEXT * array.getSize() + array.getSizeInBytes());
        return array.getSize() == 0 ? new Object[0] : array.isCompound() ? array.getData() : array.getDataFlat();
    }

    static List<Object> asList(Object values) {
        return IntStream.range(0, Array.getLength(values))
                .mapToObj(i -> Array.get(values, i))
                .toList();
    }

    double next() throws IOException {
        if (position == block.length) {
            readBlock();
        }
        return block[position++];
    }

    /** Returns the next number as an index, which is negative or the largest int if it does not fit. */
    int nextIndex() throws IOException {
        return (int) next();
    }

    /** Takes whole chunks, so that none is inflated twice. */
    private void readBlock() throws IOException {
        if (nextRow == rows() || array.isEmpty()) {
            throw new IOException(array.getPath() + " has too few values");
        }
        int chunk = array instanceof ChunkedDataset chunked ? chunked.getChunkDimensions()[0] : 1;
        int[] size = shape.clone();
        size[0] = Math.min(rows() - nextRow, chunk * Math.max(1, BLOCK / columns() / chunk));
        if (4.0 * Double.BYTES * size[0] * columns() > Runtime.getRuntime().maxMemory()) {
            throw new IOException(
                    "a chunk of " + array.getPath() + " needs more than a quarter of the heap, which is the limit");
        }
        long[] start = new long[shape.length];
        start[0] = nextRow;
        block = new double[size[0] * columns()];
        copy(size[0] == rows() ? array.getDataFlat() : array.getData(start, size), 0);
        nextRow += size[0];
        position = 0;
    }

    private int copy(Object values, int at) throws IOException {
        if (values instanceof Object[] members) {
            int end = at;
            for (Object member : members) {
                end = copy(member, end);
            }
            return end;
        }
        if (!values.getClass().isArray()) {
            block[at] = number(values);
            return at + 1;
        }
        int length = Array.getLength(values);
        for (int i = 0; i < length; i++) {
            block[at + i] = values instanceof float[] floats
                    ? floats[i]
                    : values instanceof int[] ints ? ints[i] : Array.getDouble(values, i);
        }
        return at + length;
    }

    /** NumPy's booleans are stored as an enumeration. */
    private double number(Object value) throws IOException {
        if (value instanceof Number number) {
            return number.doubleValue();
        }
        if (value.equals("TRUE") || value.equals("FALSE")) {
            return value.equals("TRUE") ? 1 : 0;
        }
        throw new IOException(array.getPath() + " does not hold numbers");
    }
}

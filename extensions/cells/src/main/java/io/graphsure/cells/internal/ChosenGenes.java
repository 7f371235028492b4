package io.graphsure.cells.internal;

import io.graphsure.io.spi.Expansion;
import io.graphsure.io.spi.Source;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.object.datatype.EnumDataType;
import java.io.IOException;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Copies the elements of an AnnData file that run along its genes, for only some of those. */
final class ChosenGenes {
    private final Group root;
    private final Source source;
    private final AnnDataElements elements;
    private final int[] genes;

    /** @param genes the numbers of the chosen ones, in ascending order */
    ChosenGenes(Group root, Source source, AnnDataElements elements, int[] genes) {
        this.root = root;
        this.source = source;
        this.elements = elements;
        this.genes = genes.clone();
    }

    /** Copies a matrix, with the genes chosen along its rows, its columns or both. The copy is dense. */
    long matrix(String path, boolean inRows, boolean inColumns) throws IOException {
        StoredMatrix stored = StoredMatrix.ofAnnData(source.path(), root, path);
        int width = inColumns ? genes.length : stored.columns();
        double[][] values = new double[inRows ? genes.length : stored.rows()][width];
        stored.forEach((row, column, value) -> {
            int newRow = inRows ? Arrays.binarySearch(genes, row) : row;
            int newColumn = inColumns ? Arrays.binarySearch(genes, column) : column;
            if (newRow >= 0 && newColumn >= 0) {
                values[newRow][newColumn] += value;
            }
        });
        return elements.matrix(values, width);
    }

    /** Copies an element that has a row for each gene. */
    long rows(String path) throws IOException {
        if (!(Hdf5.find(root, path) instanceof Group group)) {
            return rows(Hdf5.array(root, path));
        }
        String type = Hdf5.attribute(group, "encoding-type").toString();
        if (type.endsWith("_matrix")) {
            return matrix(path, true, false);
        }
        if (type.equals("dataframe")) {
            return frame(path);
        }
        Map<String, Long> links = new TreeMap<>();
        for (Node child : group) {
            links.put(
                    child.getName(),
                    child.getName().equals("categories") ? child.getAddress() : rows(path + "/" + child.getName()));
        }
        Map<String, Object> attributes = new HashMap<>();
        group.getAttributes()
                .forEach((name, attribute) -> attributes.put(
                        name,
                        attribute.getDataType() instanceof EnumDataType
                                ? (Object) attribute.getData().equals("TRUE")
                                : attribute.getData().toString()));
        return elements.file().group(links, attributes);
    }

    long frame(String path) throws IOException {
        AnnDataFrames frames = new AnnDataFrames(root, source);
        Map<String, Long> columns = new LinkedHashMap<>();
        for (String name : frames.names(path)) {
            columns.put(name, rows(path + "/" + name));
        }
        List<String> index = frames.index(path);
        String indexName = Hdf5.find(root, path) instanceof Group group
                ? Hdf5.attribute(group, "_index").toString()
                : "_index";
        return elements.frame(
                indexName, IntStream.of(genes).mapToObj(index::get).toList(), columns);
    }

    private long rows(Dataset array) throws IOException {
        Expansion.check(
                array.getPath(),
                Math.min(array.getStorageInBytes(), Files.size(source.path())),
                array.getSizeInBytes());
        int[] shape = array.getDimensions().clone();
        int width = (int) (array.getSize() / shape[0]);
        shape[0] = genes.length;
        Object all = array.getDataFlat();
        boolean truths = array.getDataType() instanceof EnumDataType;
        Class<?> type = truths
                ? boolean.class
                : all instanceof BigInteger[] ? long.class : all.getClass().getComponentType();
        Object taken = Array.newInstance(type, genes.length * width);
        for (int i = 0; i < genes.length * width; i++) {
            Object value = Array.get(all, genes[i / width] * width + i % width);
            Array.set(
                    taken,
                    i,
                    truths
                            ? (Object) value.equals("TRUE")
                            : value instanceof BigInteger large ? (Object) large.longValue() : value);
        }
        return elements.array(taken, shape);
    }
}

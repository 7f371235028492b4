package io.graphsure.cells.internal;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes arrays, data frames and dictionaries with the attributes by which AnnData's specification knows them. */
record AnnDataElements(Hdf5Writer file) {
    static Map<String, Object> encoding(String type, String version) {
        return new HashMap<>(Map.of("encoding-type", type, "encoding-version", version));
    }

    long matrix(double[][] rows, int columns) throws IOException {
        return file.matrix(rows, columns, encoding("array", "0.2.0"));
    }

    long array(Object elements, int... shape) throws IOException {
        return file.array(elements, shape, encoding(elements instanceof String[] ? "string-array" : "array", "0.2.0"));
    }

    long dictionary(Map<String, Long> members) throws IOException {
        return file.group(members, encoding("dict", "0.1.0"));
    }

    /** Adds a column of a table, as numbers if it has nothing else. */
    long column(List<@Nullable Object> cells) throws IOException {
        if (cells.stream().allMatch(Long.class::isInstance)) {
            return array(cells.stream().mapToLong(Long.class::cast).toArray(), cells.size());
        }
        return array(
                cells.stream().allMatch(cell -> cell == null || cell instanceof Number)
                        ? cells.stream()
                                .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
                                .toArray()
                        : cells.stream().map(cell -> Objects.toString(cell, "")).toArray(String[]::new),
                cells.size());
    }

    long frame(String indexName, List<String> index, Map<String, Long> columns) throws IOException {
        Map<String, Object> attributes = encoding("dataframe", "0.2.0");
        attributes.put("_index", indexName);
        // An empty list has no type, and anndata writes it as numbers.
        attributes.put(
                "column-order",
                columns.isEmpty() ? new double[0] : columns.keySet().toArray(String[]::new));
        Map<String, Long> links = new LinkedHashMap<>(columns);
        links.put(indexName, array(index.toArray(String[]::new), index.size()));
        return file.group(links, attributes);
    }
}

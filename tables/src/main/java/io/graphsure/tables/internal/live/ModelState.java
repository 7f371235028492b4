package io.graphsure.tables.internal.live;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * All that a model holds, as named matrices and named lists of texts. Its users change the matrices in place. Not
 * thread-safe.
 */
public final class ModelState {
    final Map<String, double[][]> matrices = new TreeMap<>();
    final Map<String, List<String>> texts = new TreeMap<>();
    private boolean complete;

    /** Returns a copy that shares nothing that can change, and in which nothing new can be made. */
    public ModelState copy() {
        ModelState copy = new ModelState();
        matrices.forEach((name, matrix) -> copy.matrices.put(name, Matrices.copy(matrix)));
        copy.texts.putAll(texts);
        return copy.completed();
    }

    ModelState completed() {
        complete = true;
        return this;
    }

    /** Returns a matrix, which starts as zeros while the model is being learned. */
    double[][] matrix(String name, int rows, int columns) {
        double[][] matrix =
                complete ? matrices.get(name) : matrices.computeIfAbsent(name, absent -> new double[rows][columns]);
        if (matrix == null || matrix.length != rows || (rows > 0 && matrix[0].length != columns)) {
            throw damaged(name);
        }
        return matrix;
    }

    double[] row(String name, int length) {
        return matrix(name, 1, length)[0];
    }

    boolean has(String name) {
        return matrices.containsKey(name);
    }

    /** Returns a row of any length. */
    double[] row(String name) {
        double[][] matrix = matrices.get(name);
        if (matrix == null || matrix.length != 1) {
            throw damaged(name);
        }
        return matrix[0];
    }

    void put(String name, double... row) {
        matrices.put(name, new double[][] {row});
    }

    void put(String name, double[][] matrix) {
        matrices.put(name, matrix);
    }

    void put(String name, List<String> list) {
        texts.put(name, List.copyOf(list));
    }

    /** Returns a list of texts. */
    public List<String> texts(String name) {
        return Optional.ofNullable(texts.get(name)).orElseThrow(() -> damaged(name));
    }

    static InvalidInputException damaged(String part) {
        return new InvalidInputException("The model is damaged: its part \"" + part
                + "\" is missing or does not fit the others. Save it again.");
    }

    /** Copies the entries of one matrix into another of its shape. */
    static void overwrite(double[][] target, double[][] source) {
        IntStream.range(0, target.length).forEach(i -> System.arraycopy(source[i], 0, target[i], 0, target[i].length));
    }
}

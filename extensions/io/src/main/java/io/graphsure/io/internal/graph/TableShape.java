package io.graphsure.io.internal.graph;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.ForeignFormats;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.GraphFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a graph file's format: by a signature, then by its name, then by its shape. */
public final class TableShape {
    private static final int WIDEST_EDGE_LIST = 16;
    private static final int ENOUGH_LABELS = 3;

    private TableShape() {}

    /** Returns the format that a file's first lines or name show, or null for delimited text. */
    public static @Nullable GraphFormat declared(TextFile file) {
        ForeignFormats.refuse(file);
        Lines lines = file.head();
        List<String> first = new ArrayList<>();
        while (first.size() < 20 && lines.next()) {
            String line = lines.text(lines.start(), Math.min(lines.end(), lines.start() + 200))
                    .trim();
            if (first.isEmpty()
                    && line.startsWith("%")
                    && line.toLowerCase(Locale.ROOT).contains("matrixmarket")) {
                return GraphFormat.MATRIX_MARKET;
            }
            if (!line.isEmpty() && !line.startsWith("#")) {
                first.add(line.replace('\t', ' '));
            }
        }
        GraphFormat signed = first.isEmpty() ? null : bySignature(first);
        return signed != null ? signed : byName(file.extension(), first);
    }

    private static @Nullable GraphFormat bySignature(List<String> lines) {
        String first = lines.get(0);
        if (first.startsWith("<")
                && lines.stream().anyMatch(line -> line.contains("<GIFTI") || line.contains("<!DOCTYPE GIFTI"))) {
            return GraphFormat.GIFTI;
        }
        if (first.startsWith("solid") && lines.size() > 1 && lines.get(1).matches("facet +normal .*")) {
            return GraphFormat.STL;
        }
        if (first.startsWith("<?xml") || first.startsWith("<graphml") || first.startsWith("<!")) {
            return GraphFormat.GRAPHML;
        }
        if (first.equals("ply")) {
            return GraphFormat.PLY;
        }
        if (first.contains("OFF") && first.matches("(ST)?C?N?OFF *(#.*)?")) {
            return GraphFormat.OFF;
        }
        for (int i = 0; i < Math.min(4, lines.size()); i++) {
            String following = lines.get(i) + (i + 1 < lines.size() ? lines.get(i + 1) : "");
            if (following.replace(" ", "").startsWith("graph[")) {
                return GraphFormat.GML;
            }
        }
        return null;
    }

    private static @Nullable GraphFormat byName(String extension, List<String> lines) {
        return switch (extension) {
            case "mtx", "mm" -> GraphFormat.MATRIX_MARKET;
            case "gal" -> GraphFormat.GAL;
            case "gwt", "kwt" -> GraphFormat.GWT;
            case "graphml" -> GraphFormat.GRAPHML;
            case "gml" -> GraphFormat.GML;
            case "obj" -> GraphFormat.OBJ;
            case "off" -> GraphFormat.OFF;
            case "ply" -> GraphFormat.PLY;
            case "stl" -> GraphFormat.STL;
            case "gii" -> GraphFormat.GIFTI;
            case "csv", "tsv" -> null;
            default -> lines.size() < 3 ? null : byLines(lines);
        };
    }

    private static @Nullable GraphFormat byLines(List<String> lines) {
        int objVertices = 0;
        for (String line : lines) {
            objVertices += line.startsWith("v ") && line.matches("v( +[-+.,\\deE]+){3,7}") ? 1 : 0;
        }
        if (objVertices >= 3) {
            return GraphFormat.OBJ;
        }
        if (!lines.get(0).matches("\\d+|[01] +\\d+ +\\D\\S* +\\S.*")) {
            return null;
        }
        boolean counted = lines.get(0).indexOf(' ') < 0;
        String[] second = lines.get(1).split(" +", -1);
        if (second.length == 3 && !counted) {
            return GraphFormat.GWT;
        }
        boolean listFollows = second.length == 2
                && (second[1].equals("0") || second[1].equals("" + lines.get(2).split(" +", -1).length));
        return listFollows ? GraphFormat.GAL : null;
    }

    /** Tells a dense matrix from an edge list. */
    static GraphFormat byShape(String file, Preview preview) {
        List<List<String>> table = preview.table();
        if (ColumnNames.nameAnEdge(table.get(0))) {
            return GraphFormat.EDGE_LIST;
        }
        int width = table.get(0).size();
        while (width > 1
                && table.get(0).get(width - 1).isEmpty()
                && table.get(table.size() - 1).get(width - 1).isEmpty()) {
            width--;
        }
        if (width < 2
                || (!preview.isNumeric(1) && !table.get(table.size() - 1).get(1).isEmpty())) {
            return GraphFormat.EDGE_LIST;
        }
        if (labelsBothSides(table)) {
            return GraphFormat.MATRIX;
        }
        if (width > WIDEST_EDGE_LIST || !preview.isWhole()) {
            return width > WIDEST_EDGE_LIST ? GraphFormat.MATRIX : GraphFormat.EDGE_LIST;
        }
        int top = preview.looksHeaded() || (table.size() == width + 1 && width > 3) ? 1 : 0;
        int size = table.size() - top;
        int left = width - size;
        boolean labelled = left == 1 && (top == 1 || !preview.isNumeric(0));
        if (size < 2 || (left != 0 && !labelled)) {
            return width > 5 && top == 0 ? GraphFormat.MATRIX : GraphFormat.EDGE_LIST;
        }
        if (size > 4
                || (labelled
                        && top == 1
                        && table.get(0).get(1).equals(table.get(1).get(0)))) {
            return GraphFormat.MATRIX;
        }
        double[][] square = new double[size][size];
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                square[i][j] =
                        NumberParser.plain(table.get(top + i).get(left + j).replace(',', '.'));
            }
        }
        return ofSmallSquare(file, square, width);
    }

    /** The same names down the side as along the top make a matrix, even one that is not square. */
    private static boolean labelsBothSides(List<List<String>> table) {
        List<String> top = table.get(0);
        return Math.min(table.size(), top.size()) > ENOUGH_LABELS
                && IntStream.rangeClosed(1, ENOUGH_LABELS)
                        .allMatch(i -> !NumberParser.isNumber(top.get(i))
                                && !top.get(i).isEmpty()
                                && top.get(i).equals(table.get(i).get(0)));
    }

    /** Two edges, or three with weights, make a square too. */
    private static GraphFormat ofSmallSquare(String file, double[][] square, int width) {
        boolean symmetric = true;
        boolean plainDiagonal = square[0][0] == 0 || square[0][0] == 1;
        boolean fractionalIds = false;
        for (int i = 0; i < square.length; i++) {
            plainDiagonal &= square[i][i] == square[0][0];
            fractionalIds |= width == square.length && (square[i][0] % 1 > 0 || square[i][1] % 1 > 0);
            for (int j = 0; j < i; j++) {
                symmetric &= square[i][j] == square[j][i];
            }
        }
        if (fractionalIds || (symmetric && plainDiagonal) || (width > 3 && (symmetric || plainDiagonal))) {
            return GraphFormat.MATRIX;
        }
        if (width > 2 && ((plainDiagonal && square[0][0] == 0) || symmetric)) {
            throw Messages.error(
                    file,
                    Message.of("this could be a small matrix or a short edge list.")
                            .then(
                                    "Use ",
                                    IoSettings.GRAPH_FORMAT.with(GraphFormat.MATRIX),
                                    " or ",
                                    IoSettings.GRAPH_FORMAT.with(GraphFormat.EDGE_LIST),
                                    "."));
        }
        return GraphFormat.EDGE_LIST;
    }
}

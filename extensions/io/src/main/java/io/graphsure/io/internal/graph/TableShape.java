package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.GraphFormat;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a graph from a table, whose shape tells a dense matrix from an edge list. */
public final class TableShape {
    private static final int WIDEST_EDGE_LIST = 16;
    private static final int ENOUGH_LABELS = 3;

    private TableShape() {}

    /** Reads a table in the given format, or else in the one that it has the shape of. */
    public static ParsedGraph parse(
            Preview preview, @Nullable GraphFormat given, EdgeOptions options, Repairs repairs) {
        String file = preview.grid().name();
        boolean columnsNamed =
                options.weightColumn() != null || !options.endColumns().isEmpty();
        GraphFormat format = given != null ? given : columnsNamed ? GraphFormat.EDGE_LIST : byShape(file, preview);
        if (format != GraphFormat.MATRIX) {
            return new EdgeListParser(preview, options, repairs).read();
        }
        ScannedTable sheet = new ScannedTable(preview, options.forMatrix());
        MatrixParser parser = new DenseMatrixParser(sheet, options.forMatrix(), repairs);
        return parser.graph(
                file, "dense matrix with" + (parser.labels() == null ? "out" : "") + " labels", options, repairs);
    }

    private static GraphFormat byShape(String file, Preview preview) {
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
                    "this could be a small matrix or a short edge list.",
                    remedy(
                            "Use {} or {}.",
                            IoSettings.GRAPH_FORMAT.with(GraphFormat.MATRIX),
                            IoSettings.GRAPH_FORMAT.with(GraphFormat.EDGE_LIST)));
        }
        return GraphFormat.EDGE_LIST;
    }
}

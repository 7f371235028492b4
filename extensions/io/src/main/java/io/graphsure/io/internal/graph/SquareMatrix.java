package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.label.Join;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Match;
import java.util.Arrays;
import java.util.BitSet;

/** A square matrix of any finite numbers, such as a covariance, with its rows and columns put in vertex order. */
public final class SquareMatrix {
    private SquareMatrix() {}

    /** Reads a dense table. */
    public static double[][] read(ScannedTable sheet, Vertices vertices, TableOptions options, Repairs repairs) {
        return read(sheet.file(), new DenseMatrixParser(sheet, options, repairs), vertices, options, repairs);
    }

    /** Reads the entries. Labels that are not vertices are left out. */
    public static double[][] read(
            String file, MatrixParser parser, Vertices vertices, TableOptions options, Repairs repairs) {
        Match match = parser.labels() == null && options.match() == Match.ID ? Match.AUTO : options.match();
        int[] vertexOfRow = new Join(file, vertices, false, options.settings(), repairs)
                .match(parser.labels(), parser.size(), "row", match);
        long covered = Arrays.stream(vertexOfRow).filter(vertex -> vertex >= 0).count();
        if (covered < vertices.size()) {
            throw Messages.error(
                    file,
                    "the matrix needs a row for every vertex, but has one for " + covered + " of " + vertices.size()
                            + ".");
        }
        double[][] matrix = new double[vertices.size()][vertices.size()];
        BitSet listed = new BitSet();
        parser.read((i, j, value, row, cell) -> {
            MatrixParser.finite(value, row, cell);
            if (vertexOfRow[i] >= 0 && vertexOfRow[j] >= 0) {
                int entry = vertexOfRow[i] * matrix.length + vertexOfRow[j];
                boolean mirrored = parser.isTriangle() && listed.get(vertexOfRow[j] * matrix.length + vertexOfRow[i]);
                // Some programs add repeated entries, and others keep the last.
                if (listed.get(entry) || (mirrored && matrix[vertexOfRow[i]][vertexOfRow[j]] != value)) {
                    throw row.error(
                            "the entry (" + (i + 1) + ", " + (j + 1) + ") is listed twice. Keep one, or their sum.");
                }
                listed.set(entry);
                matrix[vertexOfRow[i]][vertexOfRow[j]] = value;
                if (parser.isTriangle()) {
                    matrix[vertexOfRow[j]][vertexOfRow[i]] = value;
                }
            }
        });
        return matrix;
    }
}

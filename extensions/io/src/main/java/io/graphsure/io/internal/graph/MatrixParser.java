package io.graphsure.io.internal.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import org.jspecify.annotations.Nullable;

/** A square matrix in a file, whose entries are read once. */
public interface MatrixParser {
    /** Returns the number of rows. A header's claim is checked only as the entries are read. */
    int size();

    /** Returns whether each entry off the diagonal stands for its mirror image too. */
    boolean isTriangle();

    /** Returns the labels of the rows, if there are any. */
    @Nullable
    Labels labels();

    /** Passes on every entry that the file lists. */
    void read(Sink sink);

    /** Reads the entries as the weights of edges. */
    default ParsedGraph graph(String file, String format, EdgeOptions options, Repairs repairs) {
        int size = size();
        Edges edges = new Edges(file, options, repairs);
        read(edges::addEntry);
        Vertices vertices = Vertices.of(file, labels(), size);
        Graph graph = edges.build(
                size, vertices.labels()::get, isTriangle() ? Edges.Listing.UNDIRECTED : Edges.Listing.DIRECTED);
        return new ParsedGraph(graph, vertices, null, format + edges.weighting());
    }

    /** Receives entries. */
    interface Sink {
        /** Receives one entry, which is NaN if its cell is not a number. */
        void accept(int i, int j, double value, Row row, int cell);
    }

    /** Refuses an entry whose cell is no number. */
    static double finite(double value, Row row, int cell) {
        if (Double.isNaN(value)) {
            throw Messages.error(
                    row.place() + ", column " + (cell + 1),
                    Messages.quote(row.text(cell)) + " is not a finite number.");
        }
        return value;
    }
}

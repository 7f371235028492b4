package io.graphsure.io.internal.label;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells whether cells are the ids of vertices, in order to find where a table has its ids. */
public final class VertexFinder {
    private final Labels labels;
    private final String key;
    private final Map<Spelling, LooseIndex> loose = new EnumMap<>(Spelling.class);

    /** Finds nothing unless there are vertices with labels. */
    public VertexFinder(@Nullable Vertices vertices) {
        labels = vertices != null && vertices.isLabelled() ? vertices.labels() : new Labels();
        key = vertices == null ? "" : vertices.key();
    }

    /** Returns whether there are any labels to find. */
    public boolean isLabelled() {
        return labels.size() > 0;
    }

    /** Returns whether the graph's file names this column as the one with its ids. */
    public boolean isKey(String column) {
        return !key.isEmpty() && key.equalsIgnoreCase(column);
    }

    /** A name such as X1 is no proof of the vertex 1, so rewritten ids do not count. */
    public boolean isVertex(String cell) {
        return find(cell, Spelling.RETYPED) >= 0;
    }

    /** Returns the fraction of the cells that are vertices. */
    public double share(List<String> cells) {
        long found = cells.stream().filter(cell -> labels.indexOf(cell) >= 0).count();
        if (2 * found <= cells.size()) {
            found = cells.stream()
                    .filter(cell -> find(cell, Spelling.REWRITTEN) >= 0)
                    .count();
        }
        return cells.isEmpty() ? 0 : found / (double) cells.size();
    }

    /** Returns the number of different vertices among the cells. */
    public int distinct(List<String> cells, Spelling spelling) {
        return (int) cells.stream()
                .mapToInt(cell -> find(cell, spelling))
                .filter(vertex -> vertex >= 0)
                .distinct()
                .count();
    }

    /** Returns whether two columns name the same vertices. */
    public boolean agree(List<String> some, List<String> others) {
        return IntStream.range(0, some.size())
                .allMatch(i -> find(some.get(i), Spelling.REWRITTEN) == find(others.get(i), Spelling.REWRITTEN));
    }

    /** Returns a cell's vertex in this spelling or in a stricter one, or -1. */
    int find(String cell, Spelling spelling) {
        int vertex = spelling == Spelling.REWRITTEN ? find(cell, Spelling.RETYPED) : labels.indexOf(cell);
        return vertex >= 0 || spelling == Spelling.EXACT || !isLabelled()
                ? vertex
                : loose.computeIfAbsent(spelling, absent -> new LooseIndex(labels, spelling))
                        .indexOf(cell);
    }
}

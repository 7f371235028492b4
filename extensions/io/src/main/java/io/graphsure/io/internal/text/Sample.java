package io.graphsure.io.internal.text;

import java.util.List;

/** One row of a file's head, cut to its first cells. */
record Sample(long line, int size, int filled, List<String> cells, boolean afterBlank) {
    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }
}

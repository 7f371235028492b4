package io.graphsure.io.internal.text;

import java.util.List;

/** One row of a file's head, cut to its first cells. */
record HeadRow(long line, int size, int filled, List<String> cells, boolean afterBlank) {
    static HeadRow of(Row row, boolean afterBlank) {
        List<String> cells = row.texts(Math.min(row.size(), Preview.COLUMNS));
        return new HeadRow(row.line(), row.size(), row.filledSize(), cells, afterBlank);
    }

    String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the cells with spaces between them. */
    String text() {
        return String.join(" ", cells).trim();
    }

    boolean hasNumber() {
        return cells.stream().anyMatch(NumberParser::isNumber);
    }
}

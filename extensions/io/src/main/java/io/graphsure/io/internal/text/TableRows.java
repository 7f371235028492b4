package io.graphsure.io.internal.text;

import io.graphsure.io.repair.Repair;

/** Steps through the data rows of a table, past its titles, header, comments and blank rows. */
public final class TableRows {
    private final Preview preview;
    private final Row row;
    private final long firstDataLine;
    private final long unitsLine;
    private final int fewestCells;
    private long blanksAreDataUntil;
    private int commentedRows;
    private long firstCommentedRow;

    /**
     * Starts before the first line.
     *
     * @param fewestCells the number of cells that a data row must have
     */
    public TableRows(Preview preview, Lines lines, boolean headed, int fewestCells) {
        this.preview = preview;
        this.fewestCells = fewestCells;
        row = preview.rows(lines);
        firstDataLine = preview.firstLine() + (headed ? 1 : 0);
        unitsLine = preview.unitsLine();
    }

    /** Takes blank rows above a line as rows of missing values. */
    public void keepBlanksAbove(long line) {
        blanksAreDataUntil = line;
    }

    /** Returns the cursor, which {@link #next} moves. */
    public Row row() {
        return row;
    }

    /** Returns whether the cursor is on a data row. */
    public boolean isData() {
        return row.line() >= firstDataLine
                && row.line() != unitsLine
                && !row.isComment()
                && (!row.isBlank() || row.line() < blanksAreDataUntil);
    }

    /** Moves to the next data row, and refuses one with too few or too many cells. */
    public boolean next() {
        for (int idle = 0; row.nextLine(); idle++) {
            if (isData()) {
                if (row.size() != preview.width()) {
                    checkWidth();
                }
                return true;
            }
            if (row.isComment() && row.line() >= firstDataLine && row.size() == preview.width() && row.size() > 1) {
                firstCommentedRow = commentedRows++ == 0 ? row.line() : firstCommentedRow;
            }
            row.requireFewIdleLines(idle);
        }
        return false;
    }

    private void checkWidth() {
        if (row.filledSize() > preview.width() || (row.size() < fewestCells && !row.isBlank())) {
            throw row.error(Messages.quote(row.lines().text()) + " has " + Messages.count(row.size(), "cell")
                    + ", but the table has " + Messages.count(preview.width(), "column")
                    + ". Mend the row, or start it with # if it is not data.");
        }
    }

    /** Records the lines that were passed over though they might be data. Call it after the last row. */
    public void reportSkipped(Repairs repairs) {
        Repair.Kind kind = Repair.Kind.SKIPPED_LINES;
        repairs.add(
                kind,
                preview.titles(),
                "line",
                "skipped {} above the table, which starts on line " + preview.firstLine() + ".");
        repairs.add(kind, unitsLine < 0 ? 0 : 1, "line", "skipped {} of units, line " + unitsLine + ".");
        repairs.add(
                kind,
                commentedRows,
                "row",
                "skipped {} as comments, the first on line " + firstCommentedRow
                        + ". Put an id that starts with # or % in quotes.");
    }
}

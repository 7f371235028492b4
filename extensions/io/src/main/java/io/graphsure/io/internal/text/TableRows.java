package io.graphsure.io.internal.text;

import com.carrotsearch.hppc.LongHashSet;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.repair.Repair;
import java.util.List;
import java.util.function.Consumer;

/** Steps through the data rows of a table, past its titles, header, comments, blank rows and the notes below it. */
public final class TableRows {
    private final Preview preview;
    private final Row row;
    private final long firstDataLine;
    private final List<Long> underHeader;
    private final long lastUnderHeader;
    private final int fewestCells;
    private long blanksAreDataUntil;
    private long notesLine = Long.MAX_VALUE;
    private int notes;
    private LongHashSet totalLines = new LongHashSet();
    private int totals;
    private int commentedRows;
    private long firstCommentedRow;
    private Consumer<Row> onCommentedRow = commented -> {};

    /**
     * Starts before the first line.
     *
     * @param fewestCells the number of cells that a data row must have
     */
    public TableRows(Preview preview, boolean headed, int fewestCells) {
        this.preview = preview;
        this.fewestCells = fewestCells;
        row = preview.grid().rows();
        firstDataLine = preview.firstLine() + (headed ? 1 : 0);
        underHeader = preview.linesUnderHeader();
        lastUnderHeader = underHeader.isEmpty() ? 0 : underHeader.get(underHeader.size() - 1);
    }

    /** Takes blank rows above a line as rows of missing values. */
    public void keepBlanksAbove(long line) {
        blanksAreDataUntil = line;
    }

    /** Says where the notes start, as an earlier pass found. A caller that moves the row itself needs this. */
    public void notesStartAt(long line) {
        notesLine = line;
    }

    /** Takes the rows on some lines for totals, which are no data. */
    public void passOver(LongHashSet lines) {
        totalLines = lines;
    }

    /** Returns where the notes start, which is beyond any line if there are none. It is known after the last row. */
    public long notesLine() {
        return notesLine;
    }

    /** Passes on each comment that has as many cells as a row of data. */
    public void onCommentedRow(Consumer<Row> listener) {
        onCommentedRow = listener;
    }

    /** Says that those comments were used as data after all. */
    public void forgetCommentedRows() {
        commentedRows = 0;
    }

    /** Returns the cursor, which {@link #next} moves. */
    public Row row() {
        return row;
    }

    /** Returns whether the cursor is on a data row. */
    public boolean isData() {
        return isInTable() && !isTotal();
    }

    private boolean isTotal() {
        return preview.footer().isTotalInMargin(row) || (!totalLines.isEmpty() && totalLines.contains(row.line()));
    }

    private boolean isInTable() {
        return row.line() >= firstDataLine
                && (row.line() > lastUnderHeader || row.line() == preview.firstLine())
                && row.line() < notesLine
                && !row.isComment()
                && (!row.isBlank() || row.line() < blanksAreDataUntil);
    }

    /** Moves to the next data row, and refuses one with too few or too many cells. */
    public boolean next() {
        boolean afterBlank = false;
        for (int idle = 0; row.nextLine(); idle++) {
            if (isData()) {
                boolean misfit = row.size() != preview.width() && isMisfit();
                if (row.line() > firstDataLine && preview.notesStartAt(row, misfit, afterBlank)) {
                    notesLine = row.line();
                } else if (misfit) {
                    throw misfit();
                } else {
                    return true;
                }
            }
            afterBlank = row.isBlank();
            totals += isInTable() && isTotal() ? 1 : 0;
            if (row.line() >= notesLine && !row.isBlank() && !row.isComment()) {
                passNote();
            }
            if (row.isComment() && row.size() == preview.width() && row.size() > 1) {
                onCommentedRow.accept(row);
                if (row.line() >= firstDataLine && commentedRows++ == 0) {
                    firstCommentedRow = row.line();
                }
            }
            row.requireFewIdleLines(idle);
        }
        return false;
    }

    private boolean isMisfit() {
        return row.filledSize() > preview.width() || (row.size() < fewestCells && !row.isBlank());
    }

    private InvalidInputException misfit() {
        return row.error(Messages.quote(row.text()) + " has " + Messages.count(row.size(), "cell")
                + ", but the table has " + Messages.count(preview.width(), "column")
                + ". Mend the row, or start it with # if it is not data.");
    }

    private void passNote() {
        if (notes++ > 0 && preview.footer().isData(HeadRow.of(row, false))) {
            throw Messages.error(
                    row.file(),
                    notesLine,
                    "this is no row of the table, but the data goes on at line " + row.line()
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
        repairs.add(
                kind,
                underHeader.size(),
                "line",
                "skipped {} of units or headings under the header, up to line " + lastUnderHeader + ".");
        repairs.add(Repair.Kind.TOTALS, totals, "row", "left {} of totals unchanged, and out of the work.");
        repairs.add(kind, notes, "line", "skipped {} of notes below the table, from line " + notesLine + ".");
        repairs.add(
                kind,
                commentedRows,
                "row",
                "skipped {} as comments, the first on line " + firstCommentedRow
                        + ". Put an id that starts with # or % in quotes.");
    }
}

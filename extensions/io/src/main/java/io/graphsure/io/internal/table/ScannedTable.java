package io.graphsure.io.internal.table;

import com.carrotsearch.hppc.LongHashSet;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.KeyChoice;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Match;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table that has been scanned once for its size and the kind of each column. It can be read again at will. */
public final class ScannedTable implements AutoCloseable {
    private static final int MOST_ID_COLUMNS = 16;

    private final String file;
    private final Preview preview;

    private final List<String> firstRow = new ArrayList<>();
    private final Census belowFirst;
    private final Census whole;
    private final int fewestCells;
    private final LongHashSet totalLines = new LongHashSet();
    private int width;
    private int rows;
    private long lastLine;
    private long notesLine = Long.MAX_VALUE;
    private long blanksAreDataUntil;

    /** Reads the rest of a table, and takes over its grid. */
    public ScannedTable(Preview preview, TableOptions options) {
        this.preview = preview;
        file = preview.grid().name();
        try {
            preview.grid().keep();
            belowFirst = new Census(preview.width(), options);
            TableRows cursor = new TableRows(preview, false, 0);
            cursor.next();
            Row first = cursor.row();
            if (preview.hasShortHeader()) {
                firstRow.add("");
            }
            fewestCells = firstRow.size() + first.filledSize();
            firstRow.addAll(first.texts(preview.width() - firstRow.size()));
            for (int column = 0; column < preview.labelNames().size(); column++) {
                firstRow.set(column, preview.labelNames().get(column));
            }
            survey();
            whole = belowFirst.with(first);
            trimWidth(first);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    private void survey() {
        TableRows cursor = rows(true);
        for (rows = 1; cursor.next(); rows++) {
            FileLimits.require(file, rows, FileLimits.VERTICES, "rows");
            belowFirst.count(cursor.row());
            lastLine = cursor.row().line();
        }
        notesLine = cursor.notesLine();
    }

    /** Leaves out the empty columns that separators at the ends of the lines make. */
    private void trimWidth(Row first) {
        width = preview.width();
        while (width > 1 && firstRow.get(width - 1).isEmpty() && belowFirst.isBlank(width - 1)) {
            width--;
        }
        if (first.size() < width && !preview.hasShortHeader()) {
            throw first.error("the first row has " + Messages.count(first.size(), "cell") + ", but the table has "
                    + Messages.count(width, "column") + ". Mend the row, or start it with # if it is not data.");
        }
    }

    /** Takes blank rows among the data as missing values, if the table then has this many rows. */
    void keepBlankRowsToReach(int count, boolean headed) {
        if (rowCount(headed) >= count || lastLine - preview.firstLine() + (headed ? 0 : 1) < count) {
            return;
        }
        blanksAreDataUntil = lastLine;
        int found = 0;
        for (TableRows cursor = rows(headed); found <= count && cursor.next(); ) {
            found++;
        }
        if (found == count) {
            rows = count + (headed ? 1 : 0);
        } else {
            blanksAreDataUntil = 0;
        }
    }

    /** Leaves out the rows that are totals by their labels, which are in some columns. */
    void passOverTotals(boolean headed, VertexFinder finder, int... labelColumns) {
        if (belowFirst.mayHaveTotals()) {
            passOver(headed, row -> Totals.isRow(row, labelColumns, finder));
        }
    }

    /** Leaves out the rows that a test shows to be totals. */
    void passOver(boolean headed, Predicate<Row> isTotal) {
        for (TableRows cursor = rows(headed); cursor.next(); ) {
            if (isTotal.test(cursor.row())) {
                totalLines.add(cursor.row().line());
                rows--;
            }
        }
    }

    /** Returns the file's name. */
    public String file() {
        return file;
    }

    /** Returns the file's dialect. */
    public Preview preview() {
        return preview;
    }

    /** Returns the number of columns. */
    public int width() {
        return width;
    }

    /** Returns the number of data rows. */
    public int rowCount(boolean headed) {
        return headed ? rows - 1 : rows;
    }

    void requireRows(boolean headed) {
        if (rowCount(headed) == 0) {
            throw Messages.error(file, "the table has a header but no rows.");
        }
    }

    /** Starts a pass over the data rows. */
    public TableRows rows(boolean headed) {
        TableRows cursor = new TableRows(preview, headed, fewestCells);
        cursor.keepBlanksAbove(blanksAreDataUntil);
        cursor.notesStartAt(notesLine);
        cursor.passOver(totalLines);
        return cursor;
    }

    /** Returns the cells of the first row. */
    public List<String> firstRow() {
        return firstRow.subList(0, width);
    }

    /** Returns whether the columns have names, in the first row or in a comment above it. */
    boolean hasNames(boolean headed) {
        return headed || !preview.commentedHeader().isEmpty();
    }

    /** Returns a name for each column, which may be empty. */
    List<String> names(boolean headed) {
        if (headed) {
            return firstRow();
        }
        return hasNames(false) ? preview.commentedHeader().subList(0, width) : Collections.nCopies(width, "");
    }

    /** Returns the likely names of the columns, for use before it is known whether the table has a header. */
    List<String> firstRowOrComment() {
        return names(preview.looksHeaded() || !hasNames(false));
    }

    /** Returns the column that the user named as the ids, or -1 for none. */
    int idColumn(String given, TableSettings settings) {
        return given.equals(TableOptions.NONE)
                ? -1
                : ColumnNames.resolve(file, firstRowOrComment(), given, settings.idColumn());
    }

    /** Returns the number of columns whose kind passes a test. */
    int count(Predicate<Census.Kind> test, boolean headed) {
        return (int) IntStream.range(0, width)
                .filter(column -> test.test(kind(column, headed)))
                .count();
    }

    /** Returns what a column holds. */
    Census.Kind kind(int column, boolean headed) {
        return (headed ? belowFirst : whole).kind(column);
    }

    /** Returns a parser for the numbers in some columns. */
    public NumberParser numbers(int[] columns, boolean headed, DecimalMark given) {
        NumberParser parser = new NumberParser(given);
        parser.learnFrom(belowFirst.parser());
        parser.expect((headed ? belowFirst : whole).markShownBy(columns));
        return parser;
    }

    /** Returns whether a column's numbers are spelled as codes, such as 007. */
    boolean holdsCodes(int column, boolean headed) {
        return (headed ? belowFirst : whole).holdsCodes(column, preview.grid().isBare());
    }

    /** Returns whether a column holds text. */
    public boolean isText(int column, boolean headed) {
        return kind(column, headed) == Census.Kind.TEXT;
    }

    /** Returns the first cells of a column. */
    public List<String> column(int column, boolean headed, int most) {
        List<String> cells = new ArrayList<>();
        for (TableRows cursor = rows(headed); cells.size() < most && cursor.next(); ) {
            cells.add(cursor.row().text(column));
        }
        return cells;
    }

    /** Returns the ids in a column, and refuses one that is there twice. */
    public Labels ids(int column, boolean headed, Message... remedies) {
        Labels ids = new Labels();
        for (TableRows cursor = rows(headed); cursor.next(); ) {
            Row row = cursor.row();
            int expected = ids.size();
            int index = ids.add(ids.code(row, column));
            if (index != expected) {
                throw row.error(
                        "the id " + Messages.quote(row.text(column)) + " is also on line " + lineOf(index, headed)
                                + ". Each vertex needs one row.",
                        remedies);
            }
        }
        return ids;
    }

    /** Returns the vertices under the key that this table refers to. */
    public Vertices keyed(Vertices vertices, TableOptions options, Repairs repairs) {
        String idColumn = options.longColumns().isEmpty()
                ? options.idColumn()
                : options.longColumns().get(0);
        if (vertices.keys().isEmpty() || options.match() == Match.POSITION || TableOptions.NONE.equals(idColumn)) {
            return vertices;
        }
        int given = idColumn == null ? -1 : ColumnNames.indexOf(firstRow(), idColumn);
        Stream<KeyChoice.Ids> columns = IntStream.range(0, width)
                .filter(column -> given >= 0
                        ? column == given
                        : column < Math.min(2, width - 1)
                                || ColumnNames.ID.matches(firstRow.get(column))
                                || isText(column, true))
                .limit(MOST_ID_COLUMNS)
                .mapToObj(column -> new KeyChoice.Ids(firstRow.get(column), column(column, true, KeyChoice.SAMPLE)));
        return KeyChoice.of(
                vertices,
                Stream.concat(Stream.of(KeyChoice.Ids.of(firstRow())), columns).toList(),
                repairs);
    }

    /** Returns the line of a data row. */
    long lineOf(int index, boolean headed) {
        return row(index, headed).line();
    }

    /** Returns a data row. */
    Row row(int index, boolean headed) {
        TableRows cursor = rows(headed);
        for (int passed = 0; passed <= index; passed++) {
            cursor.next();
        }
        return cursor.row();
    }

    /** Returns how messages call a column. */
    String describe(int column, boolean headed) {
        String name = hasNames(headed) ? names(headed).get(column) : "";
        return "column " + (name.isEmpty() ? Integer.toString(column + 1) : Messages.quote(name));
    }

    @Override
    public void close() {
        preview.grid().close();
    }
}

package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.option.Header;
import io.graphsure.io.repair.Repair;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads a square table of numbers, with labels above it, beside it, both or neither. */
final class DenseMatrixParser implements MatrixParser {
    private static final String LABELS_ASSUMED =
            "The first column was taken as labels, as the first row has text. Labels must come first, and all other"
                    + " cells must be numbers.";

    private final ScannedTable sheet;
    private final DecimalMark decimal;
    private final Repairs repairs;
    private final boolean headed;
    private final int offset;
    private final int size;
    private final @Nullable Labels labels;

    /** The row that each column stands for. */
    private final int[] rowOfColumn;

    DenseMatrixParser(ScannedTable sheet, TableOptions options, Repairs repairs) {
        this.sheet = sheet;
        this.repairs = repairs;
        decimal = options.decimal();
        int excess = sheet.rowCount(false) - sheet.width();
        headed = options.header() != Header.AUTO
                ? options.header() == Header.YES
                : sheet.preview().looksHeaded() || (excess == 1 && isNumberedHeader());
        size = sheet.rowCount(headed);
        offset = sheet.width() - size;
        boolean rowLabels =
                offset == 1 && (headed || sheet.isText(0, false) || isCounting(sheet.column(0, false, size)));
        if (size == 0 || (offset != 0 && !rowLabels)) {
            throw Messages.error(
                    sheet.file(),
                    "a matrix must be square, but this has " + Messages.count(size, "row") + " and "
                            + Messages.count(sheet.width(), "column")
                            + ".",
                    remedy(
                            "If it is a graph's list of edges, use {}.",
                            IoSettings.GRAPH_FORMAT.with(GraphFormat.EDGE_LIST)));
        }
        if (offset == 0
                && headed
                && size > 1
                && sheet.column(0, true, 2).stream().allMatch(DenseMatrixParser::isWord)) {
            throw Messages.error(
                    sheet.file(),
                    "a matrix must be square, but this has " + Messages.count(size, "row") + " and "
                            + Messages.count(size - 1L, "column") + " besides its labels. Remove any row of totals.");
        }
        List<String> header = sheet.firstRow().subList(offset, sheet.width());
        labels = rowLabels
                ? sheet.ids(0, headed, headed ? new Message[] {remedy(LABELS_ASSUMED)} : new Message[0])
                : headed ? headerLabels(header) : null;
        rowOfColumn = IntStream.range(0, size).toArray();
        if (headed && rowLabels && labels != null) {
            alignColumns(header, labels);
        }
        Totals.report(labels, null, "row", repairs);
    }

    private static boolean isWord(String cell) {
        return !NumberParser.isNumber(cell) && !MissingMarkers.DEFAULT.matches(cell);
    }

    private boolean isNumberedHeader() {
        Set<String> seen = new HashSet<>();
        return sheet.firstRow().stream().allMatch(cell -> cell.chars().allMatch(Character::isDigit) && seen.add(cell));
    }

    private static boolean isCounting(List<String> cells) {
        return IntStream.range(1, cells.size())
                .allMatch(i -> NumberParser.plain(cells.get(i)) == NumberParser.plain(cells.get(0)) + i);
    }

    /** The V1, V2 that R makes up are no labels. */
    private @Nullable Labels headerLabels(List<String> header) {
        Labels found = new Labels();
        boolean madeUp = true;
        for (String name : header) {
            if (name.isEmpty() || !found.addNew(name)) {
                throw Messages.error(
                        sheet.file(),
                        sheet.preview().firstLine(),
                        "the label " + Messages.quote(name) + " is empty or comes twice.");
            }
            madeUp &= name.equals("V" + found.size());
        }
        return madeUp ? null : found;
    }

    /** Columns follow their labels. Those that R has renamed, to V1 or X1001, follow the rows' order. */
    private void alignColumns(List<String> header, Labels rows) {
        LooseIndex loose = new LooseIndex(rows);
        int[] found = new int[size];
        BitSet seen = new BitSet();
        int moved = -1;
        for (int column = 0; column < size; column++) {
            String name = header.get(column);
            found[column] = rows.indexOf(name) >= 0 ? rows.indexOf(name) : loose.indexOf(name);
            if (found[column] >= 0) {
                seen.set(found[column]);
                moved = found[column] == column ? moved : column;
            }
        }
        if (seen.cardinality() == size) {
            System.arraycopy(found, 0, rowOfColumn, 0, size);
        } else if (moved >= 0 && !isCounting(header)) {
            throw Messages.error(
                    sheet.file(),
                    "the rows and the columns must have the same labels, but "
                            + Messages.quote(rows.get(seen.nextClearBit(0))) + " labels a row and no column.");
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isTriangle() {
        return false;
    }

    @Override
    public @Nullable Labels labels() {
        return labels;
    }

    @Override
    public void read(Sink sink) {
        NumberParser numbers =
                sheet.numbers(IntStream.range(offset, offset + size).toArray(), headed, decimal);
        TableRows cursor = sheet.rows(headed);
        long empty = 0;
        for (int i = 0; cursor.next(); i++) {
            Row row = cursor.row();
            for (int column = 0; column < size; column++) {
                if (row.isEmpty(column + offset)) {
                    empty++;
                } else {
                    sink.accept(i, rowOfColumn[column], numbers.parse(row, column + offset), row, column + offset);
                }
            }
        }
        cursor.reportSkipped(repairs);
        numbers.finish(sheet.preview(), repairs);
        repairs.add(Repair.Kind.ZERO_WEIGHTS, empty, "empty cell", "took {} as 0.");
    }
}

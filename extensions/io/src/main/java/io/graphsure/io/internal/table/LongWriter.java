package io.graphsure.io.internal.table;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Copies a long table with new values, and adds a row below its last for each absent pair that now has a value. */
final class LongWriter {
    private final ScannedTable sheet;
    private final LongLayout layout;
    private final LongRows rows;
    private final LongIndex index;
    private final TextCopy writer;

    /** Added rows repeat the bytes of these cells, and so keep the file's encoding and quotes. */
    private final Map<Integer, byte[]> idCells = new HashMap<>();

    private final Map<Integer, byte[]> timeCells = new HashMap<>();
    private String lineEnd = "\n";

    LongWriter(ScannedTable sheet, LongLayout layout, LongRows rows, LongIndex index, TextCopy writer) {
        this.sheet = sheet;
        this.layout = layout;
        this.rows = rows;
        this.index = index;
        this.writer = writer;
    }

    void write(ValueStore store) throws IOException {
        double[] valueOfRow = new double[rows.valueOfRow.length];
        for (int time = 0; time < rows.times.length; time++) {
            double[] values = store.get(time);
            index.rowsAt(time).forEach(row -> valueOfRow[row] = values[index.entryOf(row)]);
        }
        TableRows cursor = writer.start(layout.headed());
        Row row = cursor.row();
        int[] column = {layout.value()};
        int[] none = {};
        for (int next = 0; row.nextLine(); ) {
            boolean data = cursor.isData();
            writer.writeRow(row, data ? column : none, new double[] {data ? valueOfRow[next] : Double.NaN});
            if (index.absentPairs() > 0 && data) {
                remember(row, next);
                if (next == valueOfRow.length - 1) {
                    addRows(store, row.lines().end() < row.lines().terminatorEnd());
                }
            }
            next += data ? 1 : 0;
        }
        writer.finish();
    }

    private void remember(Row row, int number) {
        idCells.computeIfAbsent(index.entryOf(number), absent -> writer.copyOf(row, layout.vertex()));
        timeCells.computeIfAbsent(rows.timeOfRow[number], absent -> writer.copyOf(row, layout.time()));
        Lines lines = row.lines();
        if (number == 0 && lines.end() < lines.terminatorEnd()) {
            lineEnd = lines.text(lines.end(), lines.terminatorEnd());
        }
    }

    private void addRows(ValueStore store, boolean lastLineIsEnded) throws IOException {
        byte[][] cells = new byte[sheet.preview().width()][];
        // Spaces cannot set off an empty cell.
        Arrays.fill(cells, (sheet.preview().delimiter() == Row.WHITESPACE ? "NA" : "").getBytes(US_ASCII));
        for (int time = 0; time < rows.times.length; time++) {
            double[] values = store.get(time);
            index.rowsAt(time).forEach(row -> values[index.entryOf(row)] = Double.NaN);
            for (int entry = 0; entry < values.length; entry++) {
                if (!Double.isNaN(values[entry])) {
                    cells[layout.vertex()] = Objects.requireNonNull(idCells.get(entry));
                    cells[layout.time()] = Objects.requireNonNull(timeCells.get(time));
                    writer.writeText(lastLineIsEnded ? "" : lineEnd);
                    writer.writeNewRow(cells, layout.value(), values[entry]);
                    writer.writeText(lastLineIsEnded ? lineEnd : "");
                }
            }
        }
    }
}

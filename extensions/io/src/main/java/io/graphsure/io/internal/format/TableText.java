package io.graphsure.io.internal.format;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.CellText;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a format's table into CSV, so that it is read by the same rules as the user's own export of it would be. */
public final class TableText {
    /** A cell in a far corner would otherwise be worth billions of commas. */
    private static final long SPARE_CELLS = 10_000_000;

    private static final int CELLS_PER_VALUE = 100;

    private int first = Integer.MAX_VALUE;
    private int end;
    private long filledRows;
    private long filledCells;

    private TableText() {}

    /** Returns the table as a temporary file, which has one line for each row of a sheet. */
    public static TextFile of(FormatFile file, Table table) {
        TableText extent = new TableText();
        file.read(dataset -> {
            table.forEach(extent::measure);
            return extent;
        });
        if (!table.header().isEmpty()) {
            extent.first = 0;
            extent.end = table.header().size();
        }
        if (extent.filledRows * (extent.end - extent.first) > SPARE_CELLS + CELLS_PER_VALUE * extent.filledCells) {
            throw Messages.error(
                    file.name(),
                    "under 1 in " + CELLS_PER_VALUE + " of its cells is filled, which is the limit."
                            + " Clear the cells that lie far from the table.");
        }
        // Lines are not those of the file itself, so messages must not seem to say so.
        String name = table.header().isEmpty() ? file.name() : file.name() + " (as a table)";
        return Scratch.text(
                name,
                table.header().isEmpty() ? TextFile.Content.CELLS : TextFile.Content.RECORDS,
                out -> extent.write(table, out));
    }

    /** Returns the options for reading that text. */
    public static TableOptions options(Table table, TableOptions given) {
        boolean known = !table.header().isEmpty();
        return new TableOptions(
                given.match(),
                known ? Orientation.ROWS : given.orientation(),
                known ? Header.YES : given.header(),
                given.idColumn(),
                given.columns(),
                given.missing(),
                DecimalMark.POINT,
                given.settings());
    }

    private void measure(List<@Nullable Object> cells) {
        IoFailures.checkInterrupt();
        long before = filledCells;
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) != null) {
                first = Math.min(first, column);
                end = Math.max(end, column + 1);
                filledCells++;
            }
        }
        filledRows += filledCells > before ? 1 : 0;
    }

    private void write(Table table, OutputStream stream) throws IOException {
        TextOutput out = new TextOutput(stream);
        boolean vertices = !table.header().isEmpty();
        if (vertices) {
            writeRow(new ArrayList<>(table.header()), out);
        }
        table.forEach(cells -> {
            if (cells.stream().anyMatch(cell -> cell != null && !cell.toString().isBlank())) {
                writeRow(cells, out);
            } else if (vertices) {
                writeRow(Collections.nCopies(end, "NA"), out); // A blank line would be skipped.
            } else {
                out.write('\n');
            }
        });
        out.flush();
    }

    private void writeRow(List<@Nullable Object> cells, TextOutput out) throws IOException {
        for (int column = first; column < end; column++) {
            out.write(column < cells.size() ? CellText.delimited(cells.get(column)) : "");
            out.write(column + 1 < end ? ',' : '\n');
        }
    }
}

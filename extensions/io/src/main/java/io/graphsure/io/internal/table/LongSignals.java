package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The signals of a long table, which has a row for each vertex and time: one signal for each time, in ascending order. */
public final class LongSignals implements SignalSource {
    private final ScannedTable sheet;
    private final TableOptions options;
    private final LongLayout layout;
    private final LongRows rows;
    private final LongIndex index;

    /**
     * Reads the values, and takes over the sheet unless it throws.
     *
     * @param columns those of the vertex, the time and the value, as the user named them
     */
    public LongSignals(
            ScannedTable sheet,
            @Nullable Vertices vertices,
            TableOptions options,
            List<String> columns,
            DateOrder order,
            Repairs repairs) {
        this.sheet = sheet;
        this.options = options;
        layout = LongLayout.of(sheet, options, columns);
        rows = new LongRows(sheet, layout, vertices, options, order, repairs);
        index = new LongIndex(sheet, layout, rows);
        boolean byPosition = vertices != null
                && (options.match() == Match.POSITION || (options.match() == Match.AUTO && !vertices.isLabelled()));
        if (byPosition && !index.isInFileOrder() && ids().countsFrom() < 0) {
            throw Messages.error(
                    sheet.file(),
                    "its times list the vertices in different orders, so they cannot be matched by position. Sort the rows by vertex, in the graph's order, or give the graph the same ids.");
        }
        new LooseIndex(ids()).reportLookAlikes("vertices", repairs);
        repairs.add(
                Repair.Kind.MISSING_VALUES,
                index.absentPairs(),
                "pair",
                "found no row for {} of a vertex and a time, taken as missing.");
    }

    /** Returns the decimal mark that the values were found to have. */
    public DecimalMark decimalMark() {
        return rows.decimal;
    }

    /** Returns the entries' ids. */
    public Labels ids() {
        return index.ids();
    }

    @Override
    public List<String> names() {
        return rows.names;
    }

    @Override
    public Optional<double[]> times() {
        return Optional.of(rows.times.clone());
    }

    @Override
    public int entries() {
        return index.entries();
    }

    @Override
    public double[] values(int signal) {
        double[] values = new double[entries()];
        Arrays.fill(values, Double.NaN);
        index.rowsAt(signal).forEach(row -> values[index.entryOf(row)] = rows.valueOfRow[row]);
        return values;
    }

    @Override
    public String description() {
        return Messages.count(names().size(), "signal") + " on " + Messages.count(entries(), "vertex")
                + " in a long table of " + sheet.describe(layout.value(), layout.headed()) + ", from "
                + Messages.quote(names().get(0)) + " to " + Messages.quote(names().get(names().size() - 1));
    }

    @Override
    public void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException {
        new LongWriter(sheet, layout, rows, index, new TextCopy(sheet, options, rows.decimal, guardFormulas, out))
                .write(values);
    }

    @Override
    public void close() {
        sheet.close();
    }
}

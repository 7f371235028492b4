package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The signals of a long table, which has a row for each vertex and time: one signal for each time, in ascending order.
 */
public final class LongSignals extends TableSignals {
    /** A marker such as -999 that nobody has named yet. */
    private static final Pattern NINES = Pattern.compile("-9{2,}(\\.9+)?|9{4,}(\\.9+)?");

    private final LongLayout layout;
    private final LongRows rows;
    private final LongIndex index;

    /** Reads the values, and takes over the sheet unless it throws. */
    public LongSignals(ScannedTable sheet, @Nullable Vertices vertices, TableOptions options, Repairs repairs) {
        super(sheet, options);
        layout = options.strata().isEmpty()
                ? LongLayout.of(sheet, new VertexFinder(vertices), options)
                : StrataLayout.of(sheet, vertices, options);
        rows = new LongRows(sheet, layout, vertices, options, repairs);
        index = new LongIndex(sheet, layout, rows);
        boolean byPosition = vertices != null
                && (options.match() == Match.POSITION || (options.match() == Match.AUTO && !vertices.isLabelled()));
        if (byPosition && !index.isInFileOrder() && ids().countsFrom() < 0) {
            throw Messages.error(
                    sheet.file(),
                    "its times list the vertices in different orders, so they cannot be matched by position. Sort the rows by vertex, in the graph's order, or give the graph the same ids.");
        }
        if (!layout.time().isOneColumn() && !hasGroups()) {
            repairs.assume("took each time from "
                    + Messages.examples(IntStream.of(layout.time().columns())
                            .mapToObj(sheet.names(layout.headed())::get)
                            .toList())
                    + " together.");
        }
        if (index.repeats() > 0) {
            repairs.add(
                    Repair.Kind.ASSUMPTION,
                    index.repeats(),
                    "reading",
                    "averaged {} with others of the same vertex and time, which differ in "
                            + sheet.describe(layout.instrument(), layout.headed()) + ".");
        }
        new LooseIndex(ids()).reportLookAlikes("vertices", repairs);
        repairs.add(
                Repair.Kind.MISSING_VALUES,
                index.absentPairs(),
                "pair",
                "found no row for {} of a vertex and a " + layout.time().noun() + ", taken as missing.");
    }

    /** Returns whether the signals are those of groups, and not of times. */
    public boolean hasGroups() {
        return layout.time().areGroups();
    }

    @Override
    boolean isHeaded() {
        return layout.headed();
    }

    @Override
    int entryOf(int row) {
        return index.entryOf(row);
    }

    LongLayout layout() {
        return layout;
    }

    @Override
    int labelColumn() {
        return layout.vertex();
    }

    @Override
    DecimalMark decimalMark() {
        return rows.decimal;
    }

    @Override
    public Shape shape() {
        return Shape.LONG;
    }

    @Override
    public Labels ids() {
        return index.ids();
    }

    @Override
    public List<String> names() {
        return rows.names;
    }

    @Override
    public Optional<double[]> times() {
        return hasGroups() ? Optional.empty() : Optional.of(rows.times.clone());
    }

    @Override
    public int entries() {
        return index.entries();
    }

    @Override
    public double[] values(int signal) {
        double[] values = new double[entries()];
        Arrays.fill(values, Double.NaN);
        int[] counts = new int[values.length];
        index.rowsAt(signal).forEach(row -> {
            int entry = index.entryOf(row);
            double value = rows.suppressed.least(row, rows.valueOfRow[row]);
            if (Double.isNaN(values[entry]) || (isMarker(values[entry]) && !Double.isNaN(value))) {
                values[entry] = value;
                counts[entry] = 1;
            } else if (!Double.isNaN(value) && !isMarker(value)) {
                values[entry] += (value - values[entry]) / ++counts[entry];
            }
        });
        return values;
    }

    @Override
    public List<double[]> most() {
        return new LazyList<>(rows.suppressed.isEmpty() ? 0 : names().size(), signal -> {
            double[] most = new double[entries()];
            Arrays.fill(most, Double.NaN);
            index.rowsAt(signal).forEach(row -> most[index.entryOf(row)] = rows.suppressed.most(row));
            return most;
        });
    }

    /** In a mean with another instrument's reading, a marker could no longer be recognised. */
    private static boolean isMarker(double value) {
        return NINES.matcher(TextOutput.spell(value)).matches();
    }

    @Override
    public String description() {
        return Messages.count(names().size(), hasGroups() ? "group" : "signal") + " on "
                + Messages.count(entries(), "vertex")
                + " in a long table of " + sheet.describe(layout.value(), layout.headed()) + ", from "
                + Messages.quote(names().get(0)) + " to " + Messages.quote(names().get(names().size() - 1));
    }

    /** Below the last row comes one for each absent pair that now has a value. */
    @Override
    <C> void copy(ValueStore results, Suffixes suffixes, RowWriter<C> writer) throws IOException {
        int parts = suffixes.count();
        int[] column = {layout.value()};
        double[][] valueOfRow = new double[parts][rows.valueOfRow.length];
        for (int stored = 0; stored < rows.times.length * parts; stored++) {
            double[] values = results.get(stored);
            double[] part = valueOfRow[stored % parts];
            index.rowsAt(stored / parts).forEach(row -> part[row] = values[index.entryOf(row)]);
        }
        Map<Integer, C> idCells = new HashMap<>();
        Map<Integer, Map<Integer, C>> timeCells = new HashMap<>();
        TableRows cursor = sheet.rows(layout.headed());
        Row row = cursor.row();
        for (int next = 0; row.nextLine(); ) {
            if (!cursor.isData()) {
                copyOther(row, column, suffixes, writer);
                continue;
            }
            writer.writeRow(row, column, at(valueOfRow, next));
            if (index.absentPairs() > 0) {
                idCells.computeIfAbsent(index.entryOf(next), absent -> writer.copyOf(row, layout.vertex()));
                timeCells.computeIfAbsent(
                        rows.timeOfRow[next],
                        absent -> IntStream.of(layout.time().columns())
                                .boxed()
                                .collect(Collectors.toMap(cell -> cell, cell -> writer.copyOf(row, cell))));
            }
            if (++next == rows.valueOfRow.length && index.absentPairs() > 0) {
                addRows(results, parts, idCells, timeCells, writer);
            }
        }
    }

    private static double[] at(double[][] parts, int position) {
        double[] values = new double[parts.length];
        Arrays.setAll(values, part -> parts[part][position]);
        return values;
    }

    private <C> void addRows(
            ValueStore results,
            int parts,
            Map<Integer, C> idCells,
            Map<Integer, Map<Integer, C>> timeCells,
            RowWriter<C> writer)
            throws IOException {
        for (int time = 0; time < rows.times.length; time++) {
            double[][] all = IntStream.range(time * parts, (time + 1) * parts)
                    .mapToObj(results::get)
                    .toArray(double[][]::new);
            double[] values = all[0];
            index.rowsAt(time).forEach(row -> values[index.entryOf(row)] = Double.NaN);
            for (int entry = 0; entry < values.length; entry++) {
                if (!Double.isNaN(values[entry])) {
                    Map<Integer, C> cells = new HashMap<>(Objects.requireNonNull(timeCells.get(time)));
                    cells.put(layout.vertex(), Objects.requireNonNull(idCells.get(entry)));
                    writer.addRow(cells, layout.value(), at(all, entry));
                }
            }
        }
    }
}

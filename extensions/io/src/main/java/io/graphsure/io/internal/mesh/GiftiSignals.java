package io.graphsure.io.internal.mesh;

import io.graphsure.core.execution.Heap;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The data of a GIFTI file. Each column of each array is a signal, with a value for each vertex in order. */
final class GiftiSignals implements SignalSource {
    private final GiftiFile file;
    private final TableOptions options;
    private final Map<GiftiArray, double[][]> tables = new LinkedHashMap<>();
    private final List<Column> signals;

    private record Column(GiftiArray array, int index, String name) {}

    GiftiSignals(GiftiFile file, TableOptions options, Repairs repairs) {
        this.file = file;
        this.options = options;
        if (file.arrays.stream().anyMatch(array -> array.is("NODE_INDEX"))) {
            throw Messages.error(
                    file.name,
                    "GIFTI data needs a value for every vertex, but this has a NODE_INDEX array that lists some. Export it in full, with NaN at the others.");
        }
        List<Column> all = readColumns();
        if (all.isEmpty()) {
            throw Messages.error(
                    file.name,
                    "this GIFTI file has only labels, colours or triangles, which cannot be denoised. Give one with measurements, such as a .func.gii or a .shape.gii.");
        }
        List<String> names = all.stream().map(Column::name).toList();
        signals = options.columns().isEmpty()
                ? all
                : options.columns().stream()
                        .map(wanted -> all.get(ColumnNames.resolve(file.name, names, wanted, IoSettings.COLUMNS)))
                        .distinct()
                        .toList();
        repairs.add(
                Repair.Kind.PASSED_COLUMNS,
                file.arrays.stream().filter(GiftiSignals::isCategorical).count(),
                "array",
                "passed through {} of labels or colours.");
        repairs.add(
                Repair.Kind.MISSING_VALUES,
                signals.stream()
                        .flatMapToDouble(column -> Arrays.stream(values(column)))
                        .filter(Double::isNaN)
                        .count(),
                "value",
                "took {} as missing.");
    }

    /** Returns whether a file is a surface and no more, so that its coordinates are its signals. */
    static boolean isBareSurface(GiftiFile file) {
        return file.only("POINTSET").isPresent()
                && file.arrays.stream().allMatch(array -> !isData(array) || array.is("VECTOR"));
    }

    private static boolean isData(GiftiArray array) {
        return !array.is("POINTSET") && !array.is("TRIANGLE") && !isCategorical(array);
    }

    private static boolean isCategorical(GiftiArray array) {
        return Stream.of("LABEL", "RGB_VECTOR", "RGBA_VECTOR").anyMatch(array::is);
    }

    private List<Column> readColumns() {
        List<Column> all = new ArrayList<>();
        for (int number = 1; number <= file.arrays.size(); number++) {
            GiftiArray array = file.arrays.get(number - 1);
            if (!isData(array)) {
                continue;
            }
            if (!all.isEmpty() && array.rows != all.get(0).array().rows) {
                throw array.error("every array of data needs one row for each vertex, but this has " + array.rows
                        + " and the first has " + all.get(0).array().rows + ". Save them in separate files.");
            }
            Heap.require(
                    2.0 * Double.BYTES * array.rows * all.size(),
                    file.name + ": keeping " + Messages.count(all.size(), "signal"),
                    "");
            tables.put(array, array.read());
            String name = array.name().orElse("array " + number);
            for (int index = 0; index < array.columns; index++) {
                all.add(new Column(array, index, array.columns == 1 ? name : name + " " + (index + 1)));
            }
        }
        return all;
    }

    private double[] values(Column column) {
        double[] values = stored(column.array())[column.index()].clone();
        for (int v = 0; v < values.length; v++) {
            if (Double.isInfinite(values[v])) {
                throw column.array()
                        .error("a value must be finite, but vertex " + v + " has " + values[v]
                                + ". Write NaN for a missing value.");
            }
            values[v] = options.missing().matchesFloat(values[v]) ? Double.NaN : values[v];
        }
        return values;
    }

    private double[][] stored(GiftiArray array) {
        return Objects.requireNonNull(tables.get(array));
    }

    @Override
    public List<String> names() {
        return signals.stream().map(Column::name).toList();
    }

    @Override
    public int entries() {
        return signals.get(0).array().rows;
    }

    @Override
    public double[] values(int signal) {
        return values(signals.get(signal));
    }

    @Override
    public String description() {
        return Messages.count(signals.size(), "signal") + " on " + Messages.count(entries(), "vertex") + " in GIFTI";
    }

    @Override
    public synchronized void write(ValueStore store, boolean guardFormulas, OutputStream out) throws IOException {
        for (GiftiArray array : signals.stream().map(Column::array).distinct().toList()) {
            double[][] table = stored(array).clone();
            for (int signal = 0; signal < signals.size(); signal++) {
                if (signals.get(signal).array().equals(array)) {
                    double[] before = table[signals.get(signal).index()];
                    double[] after = store.get(signal).clone();
                    // A value that stays missing keeps its marker.
                    Arrays.setAll(
                            after,
                            v -> Double.isNaN(after[v]) && options.missing().matchesFloat(before[v])
                                    ? before[v]
                                    : after[v]);
                    table[signals.get(signal).index()] = after;
                }
            }
            array.replace(table);
        }
        file.write(out);
    }

    @Override
    public void close() {}
}

package io.graphsure.io.internal.mesh;

import io.graphsure.core.execution.Heap;
import io.graphsure.io.internal.graph.TextSource;
import io.graphsure.io.internal.table.ComputedMatrix;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The data of a GIFTI file. Each column of each array is a signal, with a value for each vertex in order. */
final class GiftiData implements Rewritable {
    private final GiftiFile file;
    private final MissingMarkers markers;
    private final List<GiftiArray> owners = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();
    private final List<String> names = new ArrayList<>();

    private GiftiData(GiftiFile file, MissingMarkers markers, Repairs repairs) {
        this.file = file;
        this.markers = markers;
        for (int number = 1; number <= file.arrays.size(); number++) {
            GiftiArray array = file.arrays.get(number - 1);
            if (array.is("NODE_INDEX")) {
                throw Messages.error(
                        file.name,
                        "GIFTI data needs a value for every vertex, but this has a NODE_INDEX array that lists some. Export it in full, with NaN at the others.");
            }
            if (isData(array)) {
                add(array, array.name().orElse("array " + number));
            }
        }
        if (columns.isEmpty()) {
            throw Messages.error(
                    file.name,
                    "this GIFTI file has only labels, colours or triangles, which cannot be denoised. Give one with measurements, such as a .func.gii or a .shape.gii.");
        }
        repairs.add(
                Repair.Kind.PASSED_COLUMNS,
                file.arrays.stream().filter(GiftiData::isCategorical).count(),
                "array",
                "passed through {} of labels or colours.");
    }

    /** Returns a file's data if signals are wanted and it is more than a surface, and otherwise its surface. */
    static Dataset open(TextSource source) {
        GiftiFile file = new GiftiFile(source.text());
        boolean bare = file.only("POINTSET").isPresent()
                && file.arrays.stream().allMatch(array -> !isData(array) || array.is("VECTOR"));
        return !bare && source.options().settings().equals(TableSettings.OF_SIGNALS)
                ? new GiftiData(file, source.options().missing(), source.repairs())
                : new GiftiSurface(file).read(source.repairs());
    }

    private static boolean isData(GiftiArray array) {
        return !array.is("POINTSET") && !array.is("TRIANGLE") && !isCategorical(array);
    }

    private static boolean isCategorical(GiftiArray array) {
        return Stream.of("LABEL", "RGB_VECTOR", "RGBA_VECTOR").anyMatch(array::is);
    }

    private void add(GiftiArray array, String name) {
        if (!owners.isEmpty() && array.rows != owners.get(0).rows) {
            throw array.error("every array of data needs one row for each vertex, but this has " + array.rows
                    + " and the first has " + owners.get(0).rows + ". Save them in separate files.");
        }
        Heap.require(
                2.0 * Double.BYTES * array.rows * names.size(),
                file.name + ": keeping " + Messages.count(names.size(), "signal"),
                "");
        Collections.addAll(columns, array.read());
        for (int index = 1; index <= array.columns; index++) {
            owners.add(array);
            names.add(array.columns == 1 ? name : name + " " + index);
        }
    }

    @Override
    public String format() {
        return "GIFTI";
    }

    @Override
    public List<String> names() {
        return names;
    }

    @Override
    public Optional<Matrix> values() {
        return Optional.of(
                new ComputedMatrix(owners.get(0).rows, names.size(), (vertex, column) -> columns.get(column)[vertex]));
    }

    @Override
    public synchronized void write(Result result, OutputStream out) throws IOException {
        int[] chosen = result.columns();
        double[][] after = columns.toArray(double[][]::new);
        Arrays.stream(chosen).forEach(column -> after[column] = after[column].clone());
        result.values().forEach((vertex, signal, value) -> {
            double[] column = after[chosen[signal]];
            // A value that stays missing keeps its marker.
            column[vertex] = Double.isNaN(value) && markers.matchesFloat(column[vertex]) ? column[vertex] : value;
        });
        for (GiftiArray array :
                Arrays.stream(chosen).mapToObj(owners::get).distinct().toList()) {
            int first = owners.indexOf(array);
            array.replace(Arrays.copyOfRange(after, first, first + array.columns));
        }
        file.write(out);
    }
}

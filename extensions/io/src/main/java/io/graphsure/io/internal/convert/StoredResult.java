package io.graphsure.io.internal.convert;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixSignals;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.TextFormat;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.ComputedMatrix;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.SummedGroups;
import io.graphsure.io.internal.table.TableSignals;
import io.graphsure.io.internal.table.WideSignals;
import io.graphsure.io.internal.text.CsvWriter;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Result;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A writer's values, as the formats see them. */
public final class StoredResult implements Result {
    private final Subject subject;
    private final ValueStore store;

    private final @Nullable Coordinates places;
    private final @Nullable Origin origin;

    /** Takes the places and the origin of the vertices, if they have any. */
    public StoredResult(Subject subject, ValueStore store, @Nullable Coordinates places, @Nullable Origin origin) {

        this.subject = subject;
        this.store = store;

        this.places = places;
        this.origin = origin;
    }

    Subject subject() {
        return subject;
    }

    /** Writes text and meshes in the form that they came in, and anything else as CSV. */
    public void writeAsItCame(boolean guardFormulas, OutputStream out) throws IOException {
        FileFormat format = subject.file() == null ? null : subject.file().format();
        if (subject.source() instanceof TableSignals table && table.isText()) {
            table.writeText(store, subject.suffixes(), guardFormulas, out);
        } else if (format instanceof TextFormat && !format.writes().isEmpty()) {
            OutputFormats.requireRoom(format, "The result", this);
            format.write(this, out);
        } else {
            writeDelimited(',', guardFormulas, out);
        }
    }

    /** An array gets no ids, since numbers in their place could be joined to the wrong vertices. */
    void writeDelimited(char delimiter, boolean guardFormulas, OutputStream out) throws IOException {
        boolean bare = subject.source() instanceof MatrixSignals matrix
                && matrix.spelledIds().isEmpty()
                && !Objects.requireNonNull(subject.file()).isText();
        Table cells = subject.source() instanceof TableSignals table
                ? table.cells(store, subject.suffixes(), false)
                : newTable(!bare, false);
        CsvWriter.write(cells, delimiter, guardFormulas, out);
    }

    @Override
    public int[] columns() {
        return subject.source() instanceof MatrixSignals matrix ? matrix.columns() : new int[0];
    }

    @Override
    public List<String> ids() {
        return subject.ids();
    }

    @Override
    public List<String> names() {
        return subject.names();
    }

    @Override
    public Matrix values() {
        ValueStore.Window window = store.window();
        return new ComputedMatrix(ids().size(), names().size(), (row, column) -> window.get(column, row));
    }

    @Override
    public Optional<double[]> input(int signal) {
        return Optional.ofNullable(subject.source())
                .map(source -> source.values(signal / subject.suffixes().count()));
    }

    @Override
    public Map<String, List<@Nullable Object>> attributes() {
        if (subject.source() instanceof SummedGroups summed) {
            Map<String, List<@Nullable Object>> attributes = summed.attributes(true);
            if (subject.suffixes().renames()) {
                List<@Nullable Object> sums = new ArrayList<>();
                Arrays.stream(summed.values(0)).forEach(sum -> sums.add(Double.isNaN(sum) ? null : sum));
                attributes.put(summed.names().get(0), sums);
            }
            return attributes;
        }
        return subject.source() instanceof WideSignals table ? table.attributes(subject.suffixes()) : Map.of();
    }

    @Override
    public boolean isTransposed() {
        return hasShape(SignalSource.Shape.COLUMNS);
    }

    private boolean hasShape(SignalSource.Shape shape) {
        return subject.source() != null && subject.source().shape() == shape;
    }

    @Override
    public Table table() {
        return subject.source() instanceof TableSignals table
                ? table.cells(store, subject.suffixes(), true)
                : newTable(true, true);
    }

    private Table newTable(boolean withIds, boolean typed) {
        Map<String, List<@Nullable Object>> carried =
                subject.source() instanceof SummedGroups summed ? summed.attributes(typed) : Map.of();
        List<List<@Nullable Object>> others = List.copyOf(carried.values());
        return visitor -> {
            List<@Nullable Object> cells = new ArrayList<>(List.of(subject.idName()));
            cells.addAll(carried.keySet());
            cells.addAll(names());
            List<@Nullable Object> shown = cells.subList(withIds ? 0 : 1, cells.size());
            visitor.visit(shown);
            values().forEach((row, column, value) -> {
                cells.set(1 + others.size() + column, Double.isNaN(value) ? null : value);
                if (column + 1 == names().size()) {
                    cells.set(0, ids().get(row));
                    for (int other = 0; other < others.size(); other++) {
                        cells.set(1 + other, others.get(other).get(row));
                    }
                    visitor.visit(shown);
                }
            });
        };
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(places)
                .map(known -> known.select(
                        IntStream.range(0, ids().size()).map(subject.vertexOf()).toArray()));
    }

    @Override
    public <D extends Dataset> Optional<D> source(Class<D> type) {
        return Stream.concat(
                        Stream.ofNullable(subject.file()),
                        Stream.ofNullable(origin).map(Origin::file))
                .map(FormatFile::dataset)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public int[] verticesIn(Dataset source) {
        IntStream rows = IntStream.range(0, ids().size());
        if (subject.file() != null && subject.file().dataset() == source && hasShape(SignalSource.Shape.ROWS)) {
            return rows.toArray();
        }
        int[] known = origin != null && origin.file().dataset() == source ? origin.rows() : new int[0];
        return rows.map(subject.vertexOf())
                .map(vertex -> vertex >= 0 && vertex < known.length ? known[vertex] : -1)
                .toArray();
    }
}

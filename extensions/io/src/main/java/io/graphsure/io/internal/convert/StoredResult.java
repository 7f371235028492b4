package io.graphsure.io.internal.convert;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.signal.Provenance;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Result;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A writer's values, as the formats see them. */
public final class StoredResult implements Result {
    private final Subject subject;
    private final ValueStore store;
    private final Original original;
    private final @Nullable Coordinates places;
    private final @Nullable Origin origin;

    /** Writes values in the form that their signals came in. */
    public interface Original {
        /** Writes to a stream, which is left open. */
        void write(ValueStore values, boolean guardFormulas, OutputStream out) throws IOException;
    }

    /** Takes the places and the origin of the vertices, if they have any. */
    public StoredResult(
            Subject subject,
            ValueStore store,
            Original original,
            @Nullable Coordinates places,
            @Nullable Origin origin) {
        this.subject = subject;
        this.store = store;
        this.original = original;
        this.places = places;
        this.origin = origin;
    }

    Provenance provenance() {
        return subject.provenance();
    }

    void writeAsItCame(boolean guardFormulas, OutputStream out) throws IOException {
        original.write(store, guardFormulas, out);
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
        return new Matrix() {
            @Override
            public int rows() {
                return ids().size();
            }

            @Override
            public int columns() {
                return names().size();
            }

            @Override
            public void forEach(Visitor visitor) throws IOException {
                ValueStore.Window window = store.window();
                int columns = columns();
                for (int row = 0; row < rows(); row++) {
                    IoFailures.checkInterrupt();
                    for (int column = 0; column < columns; column++) {
                        visitor.visit(row, column, window.get(column, row));
                    }
                }
            }
        };
    }

    @Override
    public boolean isTransposed() {
        return provenance().shape() == Provenance.Shape.COLUMNS;
    }

    @Override
    public Table table() {
        return table(true);
    }

    /** Returns the table with the cells of a sheet as they are spelled. */
    Table untypedTable() {
        return table(false);
    }

    private Table table(boolean typed) {
        ScannedTable sheet = provenance().sheet();
        if (sheet == null) {
            return this::visitNewTable;
        }
        return visitor -> {
            try (TextFile text =
                    Scratch.text(sheet.file(), TextFile.Content.UNKNOWN, out -> writeAsItCame(false, out))) {
                new SheetCells(sheet, provenance(), typed).visit(text, visitor);
            }
        };
    }

    private void visitNewTable(Table.Visitor visitor) throws IOException {
        List<@Nullable Object> cells = new ArrayList<>(names());
        cells.add(0, subject.idName());
        visitor.visit(cells);
        values().forEach((row, column, value) -> {
            cells.set(column + 1, Double.isNaN(value) ? null : value);
            if (column + 2 == cells.size()) {
                cells.set(0, ids().get(row));
                visitor.visit(cells);
            }
        });
    }

    @Override
    public Optional<Coordinates> coordinates() {
        return Optional.ofNullable(places).map(known -> {
            double[][] axes = new double[known.dimension()][ids().size()];
            for (int row = 0; row < ids().size(); row++) {
                int vertex = subject.vertexOf().applyAsInt(row);
                for (int axis = 0; axis < axes.length; axis++) {
                    axes[axis][row] = vertex < 0 ? Double.NaN : known.get(vertex, axis);
                }
            }
            return known.isGeographic() ? Coordinates.geographic(axes[0], axes[1]) : Coordinates.cartesian(axes);
        });
    }

    @Override
    public <D extends Dataset> Optional<D> source(Class<D> type) {
        return Stream.concat(
                        Stream.ofNullable(provenance().decoded()),
                        Stream.ofNullable(origin).map(Origin::file))
                .map(FormatFile::dataset)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    @Override
    public int[] verticesIn(Dataset source) {
        IntStream rows = IntStream.range(0, ids().size());
        FormatFile decoded = provenance().decoded();
        if (decoded != null && decoded.dataset() == source && provenance().shape() == Provenance.Shape.ROWS) {
            return rows.toArray();
        }
        int[] known = origin != null && origin.file().dataset() == source ? origin.rows() : new int[0];
        return rows.map(subject.vertexOf())
                .map(vertex -> vertex >= 0 && vertex < known.length ? known[vertex] : -1)
                .toArray();
    }
}

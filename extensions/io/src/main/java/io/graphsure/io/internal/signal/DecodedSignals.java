package io.graphsure.io.internal.signal;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixSignals;
import io.graphsure.io.internal.format.TableText;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Match;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Table;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads the signals in a file of a format service: its matrix, or else its table. */
record DecodedSignals(SignalFiles files, FormatFile file) {
    <T> T read(Keyed graph, Repairs repairs, Function<Entries, T> attach) {
        Optional<Matrix> matrix = file.read(Dataset::values);
        if (matrix.isPresent() && !namesAttributes()) {
            return attach.apply(readMatrix(matrix.get(), graph, repairs));
        }
        Table table = file.read(Dataset::table).orElseThrow(() -> file.lacks("signals"));
        TableOptions options = TableText.options(table, files.options());
        if (graph.cameFrom(file)
                && options.idColumn() == null
                && files.longColumns().isEmpty()) {
            options = options.withIdColumn(
                    Objects.requireNonNull(graph.origin()).keys().column());
        }
        try (TextFile text = TableText.of(file, table)) {
            return files.with(options)
                    .readTable(ScannedTable.read(text, options, files.memoryBudget()), file, graph, repairs, attach);
        }
    }

    /** A file of cells has genes in its matrix, and such things as the total count in its table. */
    private boolean namesAttributes() {
        List<String> wanted = files.options().columns();
        return !wanted.isEmpty()
                && Collections.disjoint(file.read(Dataset::names), wanted)
                && file.read(Dataset::table)
                        .filter(table -> table.header().containsAll(wanted))
                        .isPresent();
    }

    private Entries readMatrix(Matrix matrix, Keyed graph, Repairs repairs) {
        Vertices vertices = graph.vertices();
        if (!files.longColumns().isEmpty()) {
            throw file.lacks("long table", "Leave out ", IoSettings.LONG.with(), ".");
        }
        MatrixSignals signals = new MatrixSignals(file, matrix, vertices, files.options(), files.dateOrder(), repairs);
        return new Entries(
                file.name(),
                signals,
                ids(
                        signals.spelledIds(),
                        graph.cameFrom(file) || files.options().match() == Match.POSITION),
                signals.isTransposed() ? "column" : "row",
                TableSettings.OF_SIGNALS,
                vertices,
                new Provenance(
                        file.name(),
                        signals.isTransposed() ? Provenance.Shape.COLUMNS : Provenance.Shape.ROWS,
                        null,
                        DecimalMark.POINT,
                        file));
    }

    private @Nullable Labels ids(List<String> spelled, boolean byPosition) {
        Labels ids = new Labels();
        for (String id : spelled) {
            if (!ids.addNew(id)) {
                if (byPosition) {
                    return null;
                }
                throw Messages.error(
                        file.name(),
                        Message.of("the id " + Messages.quote(id) + " is there twice. Each vertex needs its own.")
                                .then(
                                        "If the rows are in the graph's order, use ",
                                        IoSettings.MATCH.with(Match.POSITION),
                                        "."));
            }
        }
        return spelled.isEmpty() ? null : ids;
    }
}

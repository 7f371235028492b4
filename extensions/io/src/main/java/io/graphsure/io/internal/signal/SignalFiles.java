package io.graphsure.io.internal.signal;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.format.Choices;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.graph.TableShape;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.mesh.MeshParser;
import io.graphsure.io.internal.table.LongSignals;
import io.graphsure.io.internal.table.LongTableHint;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.table.WideSignals;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.GraphFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the reader for a file of signals: a format service, a mesh, a wide table or a long one.
 *
 * @param longColumns the vertex, time and value of a long table, or empty for any other file
 */
public record SignalFiles(
        TableOptions options, List<String> longColumns, DateOrder dateOrder, Choices choices, long memoryBudget) {
    /**
     * Reads a file and hands its entries to {@code attach}, whose result then owns them. They are closed if it fails.
     *
     * @param graph the vertices, which help to find the table's layout
     */
    public <T> T read(Path path, Keyed graph, Repairs repairs, Function<Entries, T> attach) {
        Origin origin = graph.origin();
        FormatFile decoded = origin != null && origin.file().isSame(path, choices)
                ? origin.file()
                : FormatFile.open(path, choices, repairs);
        if (decoded != null) {
            return new DecodedSignals(this, decoded).read(graph, repairs, attach);
        }
        try (TextFile file = TextFile.open(path)) {
            GraphFormat format = TableShape.declared(file);
            return format != null && MeshParser.reads(format)
                    ? attach.apply(readMesh(file, format, graph, repairs))
                    : readTable(ScannedTable.read(file, options, memoryBudget), null, graph, repairs, attach);
        }
    }

    SignalFiles with(TableOptions other) {
        return new SignalFiles(other, longColumns, dateOrder, choices, memoryBudget);
    }

    private Entries readMesh(TextFile file, GraphFormat format, Keyed graph, Repairs repairs) {
        if (!longColumns.isEmpty()) {
            throw Messages.error(
                    file.name(),
                    Message.of("this is a mesh, not a long table.").then("Leave out ", IoSettings.LONG.with(), "."));
        }
        SignalSource mesh = MeshParser.signals(file, format, options, repairs);
        return new Entries(
                file.name(),
                mesh,
                null,
                "mesh vertex",
                TableSettings.OF_SIGNALS,
                graph.vertices(),
                Provenance.ofMesh(file.name()));
    }

    <T> T readTable(
            ScannedTable sheet,
            @Nullable FormatFile decoded,
            Keyed graph,
            Repairs repairs,
            Function<Entries, T> attach) {
        Entries entries = null;
        Vertices vertices = graph.vertices();
        try {
            vertices = graph.verticesFor(
                    sheet, longColumns.isEmpty() ? options : options.withIdColumn(longColumns.get(0)), repairs);
            entries = longColumns.isEmpty()
                    ? readWide(sheet, decoded, vertices, repairs)
                    : readLong(sheet, decoded, vertices, repairs);
            return attach.apply(entries);
        } catch (RuntimeException e) {
            try (sheet) {
                throw e instanceof InvalidInputException refusal && longColumns.isEmpty()
                        ? LongTableHint.addTo(refusal, sheet, vertices)
                        : e;
            } finally {
                if (entries != null) {
                    entries.source().close();
                }
            }
        }
    }

    private Entries readWide(
            ScannedTable sheet, @Nullable FormatFile decoded, @Nullable Vertices vertices, Repairs repairs) {
        WideSignals signals = new WideSignals(sheet, vertices, options, dateOrder, repairs, memoryBudget);
        return new Entries(
                sheet.file(),
                signals,
                signals.ids(),
                signals.entryNoun(),
                TableSettings.OF_SIGNALS,
                vertices,
                new Provenance(
                        sheet.file(),
                        signals.isTransposed() ? Provenance.Shape.COLUMNS : Provenance.Shape.ROWS,
                        sheet,
                        signals.decimalMark(),
                        decoded));
    }

    private Entries readLong(
            ScannedTable sheet, @Nullable FormatFile decoded, @Nullable Vertices vertices, Repairs repairs) {
        LongSignals signals = new LongSignals(sheet, vertices, options, longColumns, dateOrder, repairs);
        return new Entries(
                sheet.file(),
                signals,
                signals.ids(),
                "id",
                TableSettings.OF_LONG_TABLE,
                vertices,
                new Provenance(sheet.file(), Provenance.Shape.LONG, sheet, signals.decimalMark(), decoded));
    }
}

package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixSignals;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.graph.TableOrder;
import io.graphsure.io.internal.label.Join;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.mesh.Mesh;
import io.graphsure.io.internal.table.LongShape;
import io.graphsure.io.internal.table.LongSignals;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.SignalSource;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.table.TableSignals;
import io.graphsure.io.internal.table.WideSignals;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads the signals of one file, from its matrix or else from its table, and matches them to a graph.
 *
 * @param renumber whether the graph takes the order of the file, or else the signals take that of the graph
 */
record SignalFile(
        FormatFile file, @Nullable LabeledGraph graph, boolean renumber, TableOptions options, Repairs repairs) {
    /** A mesh moves as a whole, so no choice of columns or of missing values applies to it. */
    static MatrixSignals axesOf(FormatFile mesh) {
        return new MatrixSignals(
                mesh, mesh.read(Dataset::values).orElseThrow(), null, TableOptions.DEFAULT, new Repairs(mesh.name()));
    }

    SignalTable read() {
        Optional<Matrix> matrix = file.read(Dataset::values);
        return matrix.isPresent() && !namesAttributes() ? readMatrix(matrix.get()) : readTable();
    }

    /** A file of cells has genes in its matrix, and such things as the total count in its table. */
    private boolean namesAttributes() {
        List<String> wanted = options.columns();
        return !wanted.isEmpty()
                && Collections.disjoint(file.read(Dataset::names), wanted)
                && file.read(Dataset::table)
                        .filter(table -> table.header().containsAll(wanted))
                        .isPresent();
    }

    private SignalTable readMatrix(Matrix matrix) {
        if (!options.strata().isEmpty()) {
            throw file.lacks("table of groups", remedy("Leave out {}.", IoSettings.STRATA));
        }
        if (!options.longColumns().isEmpty()) {
            throw file.lacks("long table", remedy("Leave out {}.", IoSettings.LONG));
        }
        Vertices vertices = graph == null ? null : graph.vertices();
        MatrixSignals signals = file.dataset() instanceof Mesh
                ? axesOf(file)
                : new MatrixSignals(file, matrix, vertices, options, repairs);
        String repeated =
                isGraphsOwn() || options.match() == Match.POSITION ? null : new Labels().addAll(signals.spelledIds());
        if (repeated != null) {
            throw Messages.error(
                    file.name(),
                    "the id " + Messages.quote(repeated) + " is there twice. Each vertex needs its own.",
                    remedy("If the rows are in the graph's order, use {}.", IoSettings.MATCH.with(Match.POSITION)));
        }
        return attach(signals, vertices);
    }

    private SignalTable readTable() {
        boolean hasGroups = !options.strata().isEmpty();
        boolean isLong = hasGroups || !options.longColumns().isEmpty();
        ScannedTable sheet = file.scan(options, "signals", graph == null ? null : graph.vertices());
        TableOptions known = sheet.preview().grid().isBare()
                ? options.with(Orientation.ROWS, Header.YES, isLong ? options.idColumn() : ownIdColumn())
                : options;
        Vertices vertices = null;
        TableSignals signals = null;
        try {
            vertices =
                    graph == null ? null : hasGroups ? graph.vertices() : sheet.keyed(graph.vertices(), known, repairs);
            List<String> found = isLong ? List.of() : new LongShape(sheet, vertices, known).plainColumns(repairs);
            if (!found.isEmpty()) {
                isLong = true;
                known = known.asLong(found);
            }
            signals = isLong
                    ? new LongSignals(sheet, vertices, known, repairs)
                    : new WideSignals(sheet, vertices, known, repairs);
            return attach(signals, vertices);
        } catch (RuntimeException e) {
            TableSignals read = signals;
            try (sheet;
                    read) {
                throw e instanceof InvalidInputException refusal && !isLong
                        ? new LongShape(sheet, vertices, known).withHint(refusal)
                        : e;
            }
        }
    }

    private boolean isGraphsOwn() {
        return graph != null && graph.cameFrom(file);
    }

    /** A map's attributes have the ids that its graph has. A file's own ids come first in its table. */
    private @Nullable String ownIdColumn() {
        if (graph == null || !isGraphsOwn() || options.idColumn() != null) {
            return options.idColumn();
        }
        return !graph.vertices().key().isEmpty()
                ? graph.vertices().key()
                : graph.vertices().isLabelled() && !file.read(Dataset::ids).isEmpty() ? "1" : TableOptions.NONE;
    }

    /** @param vertices the graph's, under the ids that this file uses */
    private SignalTable attach(SignalSource source, @Nullable Vertices vertices) {
        Labels ids = source.ids();
        Totals.report(ids, vertices, source.shape().noun, repairs);
        if (graph == null || vertices == null) {
            ParsedGraph bare = ParsedGraph.withoutEdges(
                    Vertices.of(file.name(), ids, source.entries()), null, "vertices of a table");
            return table(source, ids, new LabeledGraph(bare, List.of(), null), null);
        }
        LabeledGraph joined = renumber && graph.isSlide() && ids != null ? measuredPart(graph, source) : graph;
        int[] vertexOfEntry = isGraphsOwn() && source.shape() == SignalSource.Shape.ROWS
                ? TableOrder.invert(Objects.requireNonNull(graph.origin()).rows(), source.entries())
                : match(source, graph.isSlide() ? joined.vertices() : vertices, repairs);
        return renumber
                ? table(source, ids, joined.inOrderOf(ids, vertexOfEntry), null)
                : table(source, ids, graph, vertexOfEntry);
    }

    private SignalTable table(
            SignalSource source, @Nullable Labels ids, LabeledGraph on, int @Nullable [] vertexOfEntry) {
        return new SignalTable(file, source, ids, on, vertexOfEntry, repairs.list(), options.memoryBudget());
    }

    private int[] match(SignalSource source, Vertices vertices, Repairs reported) {
        TableSettings settings =
                source.shape() == SignalSource.Shape.LONG && options.strata().isEmpty()
                        ? TableSettings.OF_LONG_TABLE
                        : options.settings();
        return new Join(file.name(), vertices, renumber, settings, reported)
                .match(source.ids(), source.entries(), source.shape().noun, options.match());
    }

    /** A spot off the tissue is no gap to be filled, and no neighbour. */
    private LabeledGraph measuredPart(LabeledGraph slide, SignalSource source) {
        int[] spots = Arrays.stream(match(source, slide.vertices(), new Repairs(file.name())))
                .filter(spot -> spot >= 0)
                .sorted()
                .toArray();
        int unmeasured = slide.vertices().size() - spots.length;
        repairs.add(
                Repair.Kind.IDS_ONLY_IN_GRAPH,
                unmeasured,
                "spot",
                "has no counts for {} of " + slide.vertices().source() + ", so the graph was built on the others.");
        return unmeasured == 0 ? slide : slide.withSpots(spots);
    }
}

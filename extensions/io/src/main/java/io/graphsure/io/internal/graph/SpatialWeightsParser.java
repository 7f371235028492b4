package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.repair.Repair;

/** Reads GAL and GWT, the spatial weights of GeoDa and PySAL. */
final class SpatialWeightsParser {
    private final String file;
    private final Repairs repairs;
    private final Row row;
    private final Labels labels = new Labels();
    private final Edges edges;
    private final int claimed;
    private final String key;

    private SpatialWeightsParser(TextSource source, EdgeOptions options) {
        TextFile text = source.text();
        text.requireText();
        repairs = source.repairs();
        file = text.name();
        row = new DelimitedRow(text.lines());
        edges = new Edges(file, options, repairs);
        if (!row.next() || (row.size() > 1 && !startsWithFlag())) {
            throw row.error("the first line must be the number of vertices, or \"0 NUMBER NAME KEY\".");
        }
        claimed = row.claimedCount(row.size() == 1 ? 0 : 1, FileLimits.VERTICES, "vertices");
        key = row.size() > 3 ? row.text(row.size() - 1) : "";
    }

    /** The flag is reserved, and mostly 0. Another is told from a pair of ids by the layer's name. */
    private boolean startsWithFlag() {
        return row.text(0).equals("0")
                || (row.size() > 2
                        && NumberParser.isNumber(row.text(0))
                        && !NumberParser.isNumber(row.text(row.size() - 1)));
    }

    static EdgeSource gal(TextSource source) {
        return options -> new SpatialWeightsParser(source, options).readGal();
    }

    static EdgeSource gwt(TextSource source) {
        return options -> new SpatialWeightsParser(source, options).readGwt(options);
    }

    private ParsedGraph readGal() {
        while (row.next()) {
            if (row.size() != 2) {
                throw row.error(
                        "expected an id and its number of neighbours, but found " + Messages.quote(row.text()) + ".");
            }
            int source = labels.code(row, 0);
            if (labels.indexOf(source) >= 0) {
                throw row.error("the id " + Messages.quote(row.text(0)) + " has a second list of neighbours.");
            }
            labels.add(source);
            int count = row.claimedCount(1, FileLimits.COLUMNS, "neighbours");
            if (count > 0 && (!row.next() || row.size() != count)) {
                throw row.error("expected " + Messages.count(count, "neighbour") + " of "
                        + Messages.quote(labels.spell(source)) + ", but found " + row.size() + ".");
            }
            for (int cell = 0; cell < count; cell++) {
                edges.add(source, labels.code(row, cell), 1);
            }
        }
        int listed = labels.size();
        if (listed != claimed) {
            throw countMismatch();
        }
        edges.arrays().number(labels);
        if (labels.size() > listed) {
            throw Messages.error(
                    file,
                    Messages.quote(labels.get(listed)) + " is listed as a neighbour, but has no list of its own.");
        }
        return new ParsedGraph(
                edges.build(listed, Edges.Listing.DIRECTED),
                Vertices.listed(file, labels).withKey(key),
                null,
                "GAL neighbour lists");
    }

    private ParsedGraph readGwt(EdgeOptions options) {
        NumberParser numbers = new NumberParser(options.decimal());
        while (row.next()) {
            if (row.size() != 3) {
                throw row.error("expected two ids and a weight, but found " + Messages.quote(row.text()) + ".");
            }
            int source = labels.code(row, 0);
            labels.add(source);
            edges.add(source, labels.code(row, 1), row, 2, numbers);
        }
        numbers.finish(repairs);
        // Only if every vertex has pairs of its own does their order give the vertices' order.
        Vertices.Naming naming = labels.size() == claimed ? Vertices.Naming.LISTED : Vertices.Naming.MENTIONED;
        edges.arrays().number(labels);
        if (labels.size() > claimed) {
            throw countMismatch();
        }
        repairs.add(
                Repair.Kind.UNUSED_VERTICES,
                claimed - labels.size(),
                "vertex",
                "found no pair for {} that the first line counts. Those in the signal become isolated vertices.");
        int listed = edges.arrays().size();
        Graph graph = edges.build(labels.size(), labels::get, Edges.Listing.DIRECTED);
        if (edges.arrays().isWeighted()
                && options.values() == EdgeValues.UNKNOWN
                && edges.weighting().isEmpty()) {
            repairs.add(
                    Repair.Kind.DISTANCES_AS_WEIGHTS,
                    listed,
                    "value",
                    "used {} as weights. GeoDa writes distances here.",
                    remedy(
                            "If these are distances, use {} or {}.",
                            IoSettings.DISTANCES.with(true),
                            IoSettings.UNWEIGHTED.with(true)));
        }
        return new ParsedGraph(
                graph,
                new Vertices(file, labels, naming).withKey(key),
                null,
                "GWT neighbour pairs" + edges.weighting());
    }

    private InvalidInputException countMismatch() {
        return Messages.error(
                file,
                "the first line counts " + Messages.count(claimed, "vertex") + ", but the file has " + labels.size()
                        + ". Mend the count, or check that the file is whole.");
    }
}

package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.StrayIds;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.option.Header;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads one edge a line, in one pass. */
final class EdgeListParser {
    private final String file;
    private final Preview preview;
    private final EdgeOptions options;
    private final Repairs repairs;
    private final EdgeColumns columns;
    private final Labels labels = new Labels();
    private final Edges edges;
    private final NumberParser numbers;
    private final AttributeWeights dictionaries;

    /** The codes of the first row's ends, by which a repeated header is known. */
    private final int sourceName;

    private final int targetName;

    EdgeListParser(Preview preview, EdgeOptions options, Repairs repairs) {
        file = preview.grid().name();
        this.preview = preview;
        this.options = options;
        this.repairs = repairs;
        columns = EdgeColumns.find(file, preview, options, repairs);
        refusePlaces();
        edges = new Edges(file, options, repairs);
        numbers = new NumberParser(options.decimal());
        if (columns.weight() >= 0) {
            numbers.expect(preview.markShownBy(columns.weight()));
        }
        dictionaries = new AttributeWeights(file, options);
        List<String> first = preview.table().get(0);
        sourceName = labels.code(first.get(columns.source()));
        targetName = labels.code(first.get(columns.target()));
    }

    /** A table of stations would pass for edges from each id to its latitude. */
    private void refusePlaces() {
        List<String> header = preview.table().get(0);
        if (columns.headed()
                && Stream.of(ColumnNames.LATITUDE, ColumnNames.LONGITUDE)
                        .anyMatch(axis -> axis.matches(header.get(columns.target())))) {
            throw Messages.error(file, "it holds places, not edges.", remedy("Read it with {}.", IoSettings.POINTS));
        }
    }

    ParsedGraph read() {
        int fewestCells = 1 + Math.max(columns.weight(), Math.max(columns.source(), columns.target()));
        TableRows cursor = new TableRows(preview, columns.headed(), fewestCells);
        HashedRows hashed = new HashedRows(labels);
        cursor.onCommentedRow(row -> hold(row, hashed));
        while (cursor.next()) {
            readEdge(cursor.row());
        }
        if (hashed.release(edges, columns.source() > 0)) {
            cursor.forgetCommentedRows();
        }
        cursor.reportSkipped(repairs);
        numbers.finish(preview, repairs);
        edges.nameValues(columns.weightName());
        String weights = columns.weight() < 0 ? "without weights" : "with weights in column " + (columns.weight() + 1);
        if (columns.dictionary()) {
            weights = dictionaries.finish(edges, repairs);
        } else if (columns.weight() < 0 && options.distances() && !options.unweighted()) {
            throw Messages.error(
                    file,
                    "found no column of distances.",
                    remedy(
                            "Name it with {}, or do without {}.",
                            IoSettings.WEIGHT_COLUMN,
                            IoSettings.DISTANCES.with(true)));
        }
        checkFirstEdge();
        edges.arrays().number(labels);
        new LooseIndex(labels).reportLookAlikes("vertices", repairs);
        StrayIds.report(labels, repairs);
        Graph graph = edges.build(labels.size(), labels::get, Edges.Listing.UNSTATED);
        return new ParsedGraph(
                graph,
                new Vertices(file, labels, Vertices.Naming.MENTIONED),
                null,
                "edge list " + (columns.headed() ? "under a header, " : "") + weights + edges.weighting());
    }

    private void readEdge(Row row) {
        int source = labels.code(row, columns.source());
        int target = labels.code(row, columns.target());
        if (source < 0 && columns.headed() && source == sourceName && target == targetName) {
            throw row.error("the header comes again. Remove it, or start it with #.");
        }
        if (columns.weight() < 0) {
            edges.add(source, target, 1);
        } else if (columns.dictionary()) {
            edges.add(source, target, dictionaries.of(Dictionary.parse(row, columns.weight()), row.line()));
        } else {
            edges.add(source, target, row, columns.weight(), numbers);
        }
    }

    /** Holds a comment that would be a sound edge if its {@code #} belonged to the id. */
    private void hold(Row row, HashedRows hashed) {
        int second = Math.max(columns.source(), columns.target());
        if (Math.min(columns.source(), columns.target()) > 0
                || !row.text(0).matches("#[^#\\s].*")
                || row.isEmpty(second)
                || ColumnNames.nameAnEdge(row.texts(row.size()))) {
            return;
        }
        double value = columns.weight() < 0
                ? 1
                : !columns.dictionary()
                        ? NumberParser.localized(row.text(columns.weight()))
                        : row.text(columns.weight()).startsWith("{")
                                ? dictionaries.of(Dictionary.parse(row, columns.weight()), row.line())
                                : Double.NaN;
        if (value >= 0) {
            hashed.hold(labels.code(row, 0), labels.code(row, second), value);
        }
    }

    /** Among text ids a header with unusual names looks like an edge, but one that touches no other. */
    private void checkFirstEdge() {
        EdgeArrays arrays = edges.arrays();
        if (columns.headed() || options.header() != Header.AUTO || arrays.size() < 3 || arrays.source(0) >= 0) {
            return;
        }
        int source = arrays.source(0);
        int target = arrays.target(0);
        for (int edge = 1; edge < arrays.size(); edge++) {
            int from = arrays.source(edge);
            int to = arrays.target(edge);
            if (from == source || from == target || to == source || to == target) {
                return;
            }
        }
        repairs.assume(
                "took line " + preview.firstLine() + " as an edge between "
                        + Messages.quote(labels.spell(source)) + " and " + Messages.quote(labels.spell(target))
                        + ".",
                remedy("If it is a header, use {}.", IoSettings.GRAPH_HEADER.with(Header.YES)));
    }

    /** The attributes that NetworkX writes after an edge, such as <code>{'weight': np.float64(0.5)}</code>. */
    private static final class Dictionary {
        private static final Pattern ITEM = Pattern.compile("'([^']{1,200}+)': *+(?:np\\.\\w++\\()?'?([^,')}]*+)");

        static Map<String, String> parse(Row row, int cell) {
            String text = row.text(cell);
            if (!text.startsWith("{") || !text.endsWith("}")) {
                throw row.error("expected the edge's attributes in braces, but found " + Messages.quote(text) + ".");
            }
            Map<String, String> items = new LinkedHashMap<>();
            for (Matcher item = ITEM.matcher(text); item.find(); ) {
                items.putIfAbsent(item.group(1), item.group(2));
            }
            return items;
        }
    }
}

package io.graphsure.io.internal.graph;

import com.carrotsearch.hppc.DoubleArrayList;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Key;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the nodes and edges of a format that gives them attributes by name: GraphML and GML. */
final class AttributedGraph {
    /** A node without a name goes by its label. */
    private static final List<String> NAMES = List.of("name", "label");

    private static final int MOST_KEYS = 6;

    private final String file;
    private final Repairs repairs;
    private final Labels ids = new Labels();
    private final Edges edges;
    private final AttributeWeights weights;

    /** The line that first mentions each id that has no node yet. */
    private final Map<Integer, Long> undeclared = new LinkedHashMap<>();

    /** The attributes that may tell the nodes apart. */
    private List<String> keyNames = List.of();

    private Key.Collector keys = new Key.Collector(keyNames, IntStream.empty());

    private final DoubleArrayList[] places = {new DoubleArrayList(), new DoubleArrayList()};
    private final BitSet arcs = new BitSet();
    private boolean placed = true;
    private boolean geographic;

    AttributedGraph(String file, EdgeOptions options, Repairs repairs) {
        this.file = file;
        this.repairs = repairs;
        edges = new Edges(file, options, repairs);
        weights = new AttributeWeights(file, options);
    }

    void addNode(@Nullable String id, Map<String, String> attributes, long line) {
        int code = code(id, "a node needs an id", line);
        int vertex = ids.size();
        if (ids.add(code) != vertex) {
            throw Messages.error(file, line, "two nodes have the id " + Messages.quote(ids.spell(code)) + ".");
        }
        if (vertex == FileLimits.VERTICES) {
            throw Messages.overLimit(file, FileLimits.VERTICES, "vertices");
        }
        undeclared.remove(code);
        if (vertex == 0) {
            keyNames = Stream.concat(
                            NAMES.stream(),
                            attributes.keySet().stream()
                                    .filter(key -> mayIdentify(key, attributes))
                                    .limit(MOST_KEYS))
                    .toList();
            keys = new Key.Collector(keyNames, IntStream.range(0, keyNames.size()));
        }
        keys.add(key ->
                attributes.getOrDefault(keyNames.get(key), key == 0 ? attributes.getOrDefault("label", "") : ""));
        if (placed) {
            place(vertex, attributes);
        }
    }

    private static boolean mayIdentify(String key, Map<String, String> attributes) {
        return !List.of("id", "name", "label").contains(key)
                && (ColumnNames.ID.matches(key)
                        || ColumnNames.NAME.matches(key)
                        || !NumberParser.isNumber(
                                attributes.getOrDefault(key, "").trim()));
    }

    /** The id comes after the name and the label, since it may only count the nodes. */
    private Vertices vertices() {
        List<Key> all = new ArrayList<>(keys.keys());
        all.add((int) all.stream().filter(key -> NAMES.contains(key.name())).count(), new Key("", ids));
        return Vertices.listed(file, all.get(0).labels()).withKeys(all);
    }

    private void place(int vertex, Map<String, String> attributes) {
        List<String> names = new ArrayList<>(attributes.keySet());
        int[] axes = {ColumnNames.LONGITUDE.find(names), ColumnNames.LATITUDE.find(names)};
        geographic = vertex == 0 ? axes[0] >= 0 && axes[1] >= 0 : geographic;
        for (int axis = 0; axis < 2; axis++) {
            int key = geographic ? axes[axis] : ColumnNames.findAxis(names, axis == 0 ? "x" : "y");
            places[axis].add(
                    key < 0
                            ? Double.NaN
                            : NumberParser.plain(
                                    attributes.getOrDefault(names.get(key), "").trim()));
            placed &= !Double.isNaN(places[axis].get(vertex));
        }
    }

    void addEdge(@Nullable String source, @Nullable String target, Map<String, String> attributes, long line) {
        edges.add(end(source, line), end(target, line), weights.of(attributes, line));
    }

    /** Says that the edge that was added last has a direction, whatever the others have. */
    void directLastEdge() {
        arcs.set(edges.arrays().size() - 1);
    }

    private int end(@Nullable String id, long line) {
        int code = code(id, "an edge needs a source and a target", line);
        if (ids.indexOf(code) < 0) {
            undeclared.putIfAbsent(code, line);
        }
        return code;
    }

    private int code(@Nullable String id, String rule, long line) {
        if (id == null || id.isBlank()) {
            throw Messages.error(file, line, rule + ".");
        }
        return ids.code(id.trim());
    }

    /** @param directed whether all edges have a direction */
    ParsedGraph build(String format, boolean directed) {
        if (!undeclared.isEmpty()) {
            Map.Entry<Integer, Long> first = undeclared.entrySet().iterator().next();
            throw Messages.error(
                    file,
                    first.getValue(),
                    "an edge ends at " + Messages.quote(ids.spell(first.getKey())) + ", but no node has that id.");
        }
        EdgeArrays listed = edges.arrays();
        // Among edges with a direction, one without stands for both.
        for (int edge = arcs.isEmpty() ? -1 : arcs.previousClearBit(listed.size() - 1);
                edge >= 0;
                edge = arcs.previousClearBit(edge - 1)) {
            if (listed.source(edge) != listed.target(edge)) {
                edges.add(/* source= */ listed.target(edge), /* target= */ listed.source(edge), listed.weight(edge));
            }
        }
        listed.number(ids);
        String weighted = weights.finish(edges, repairs);
        Graph graph = edges.build(
                ids.size(), ids::get, directed || !arcs.isEmpty() ? Edges.Listing.DIRECTED : Edges.Listing.UNDIRECTED);
        String description = format + " " + weighted + edges.weighting();
        double[] x = places[0].toArray();
        double[] y = places[1].toArray();
        // Projected coordinates are often stored under the names of geographic ones.
        boolean onEarth = geographic && Arrays.stream(y).noneMatch(latitude -> Math.abs(latitude) > 90);
        return new ParsedGraph(
                graph,
                vertices(),
                !placed ? null : onEarth ? Coordinates.geographic(x, y) : Coordinates.cartesian(x, y),
                description);
    }
}

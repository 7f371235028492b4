package io.graphsure.io.internal.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.label.Aliases;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Collects the nodes and edges of a format that gives them attributes by name: GraphML and GML. */
final class AttributedGraph {
    private final String file;
    private final Repairs repairs;
    private final Labels ids = new Labels();
    private final Edges edges;
    private final AttributeWeights weights;

    /** The line that first mentions each id that has no node yet. */
    private final Map<Integer, Long> undeclared = new LinkedHashMap<>();

    /** Dropped at the first node that lacks a name or repeats one. */
    private @Nullable Labels names = new Labels();

    /** The label, where a name has displaced it. It is preferred to the id, which may only count the nodes. */
    private Aliases<String> labels = new Aliases<>(List.of());

    private Aliases<String> otherIds = new Aliases<>(List.of());
    private double[][] places = new double[2][16];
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
        String name = attributes
                .getOrDefault("name", attributes.getOrDefault("label", ""))
                .trim();
        if (names != null && (name.isEmpty() || !names.addNew(name))) {
            names = null;
        }
        if (vertex == 0) {
            labels = new Aliases<>(attributes.containsKey("name") ? List.of("label") : List.of());
            otherIds = new Aliases<>(attributes.keySet().stream()
                    .filter(key -> mayIdentify(key, attributes))
                    .toList());
        }
        labels.add(key -> attributes.getOrDefault(key, ""));
        otherIds.add(key -> attributes.getOrDefault(key, ""));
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

    private Vertices vertices() {
        List<Labels> aliases = new ArrayList<>(labels.list());
        if (names != null) {
            aliases.add(ids);
        }
        aliases.addAll(otherIds.list());
        return Vertices.listed(file, names == null ? ids : names).withAliases(aliases);
    }

    private void place(int vertex, Map<String, String> attributes) {
        List<String> keys = new ArrayList<>(attributes.keySet());
        int[] axes = {ColumnNames.LONGITUDE.find(keys), ColumnNames.LATITUDE.find(keys)};
        geographic = vertex == 0 ? axes[0] >= 0 && axes[1] >= 0 : geographic;
        for (int axis = 0; axis < 2; axis++) {
            int key = geographic ? axes[axis] : ColumnNames.findAxis(keys, axis == 0 ? "x" : "y");
            if (vertex == places[axis].length) {
                places[axis] = Arrays.copyOf(places[axis], 2 * vertex);
            }
            places[axis][vertex] = key < 0
                    ? Double.NaN
                    : NumberParser.plain(
                            attributes.getOrDefault(keys.get(key), "").trim());
            placed &= !Double.isNaN(places[axis][vertex]);
        }
    }

    void addEdge(@Nullable String source, @Nullable String target, Map<String, String> attributes, long line) {
        edges.add(end(source, line), end(target, line), weights.of(attributes, line));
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

    ParsedGraph build(String format, boolean directed) {
        if (!undeclared.isEmpty()) {
            Map.Entry<Integer, Long> first = undeclared.entrySet().iterator().next();
            throw Messages.error(
                    file,
                    first.getValue(),
                    "an edge ends at " + Messages.quote(ids.spell(first.getKey())) + ", but no node has that id.");
        }
        edges.arrays().number(ids);
        Graph graph = edges.build(ids.size(), ids::get, directed ? Edges.Listing.DIRECTED : Edges.Listing.UNDIRECTED);
        String description = format + " " + weights.finish(repairs) + edges.weighting();
        double[] x = Arrays.copyOf(places[0], ids.size());
        double[] y = Arrays.copyOf(places[1], ids.size());
        // Projected coordinates are often stored under the names of geographic ones.
        boolean onEarth = geographic && Arrays.stream(y).noneMatch(latitude -> Math.abs(latitude) > 90);
        return new ParsedGraph(
                graph,
                vertices(),
                !placed ? null : onEarth ? Coordinates.geographic(x, y) : Coordinates.cartesian(x, y),
                description);
    }
}

package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.repair.Repair;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;

/** Collects edges as a file lists them, and repairs them into a graph. */
public final class Edges {

    private final String file;
    private final EdgeOptions options;
    private final Repairs repairs;
    private final EdgeArrays arrays = new EdgeArrays();
    private long loops;

    private String valueName = "";
    private String weighting = "";

    /** What it means that a file lists a pair in one direction or in both. */
    public enum Listing {
        /** An edge list: it has directions only if some pair is listed both ways. */
        UNSTATED,
        /** Each edge should be listed once. */
        UNDIRECTED,
        /** Each edge should be listed both ways. */
        DIRECTED,
        /** Nearest neighbours: directed, and expected to be one-way at times. */
        NEIGHBORS,
        /** The sides of faces: repeats are expected, and never add up. */
        SIDES
    }

    /** Starts with no edges. */
    public Edges(String file, EdgeOptions options, Repairs repairs) {
        this.file = file;
        this.options = options;
        this.repairs = repairs;
    }

    static InvalidInputException badWeight(String text, String place) {
        return Messages.error(
                place,
                "a weight must be a finite number that is not negative, but was "
                        + (text.isEmpty() ? "missing" : Messages.quote(text))
                        + ".",
                remedy("Mend it, or use {} to ignore the weights.", IoSettings.UNWEIGHTED.with(true)));
    }

    /** Adds an edge whose value is in a cell. */
    void add(int source, int target, Row row, int cell, NumberParser parser) {
        double value = options.unweighted() ? 1 : parser.parse(row, cell);
        if (!(value >= 0)) {
            throw badWeight(row.text(cell), row.place());
        }
        add(source, target, value);
    }

    /** Adds an entry of a matrix, in which 0 is never an edge and the diagonal may hold anything. */
    void addEntry(int source, int target, double value, Row row, int cell) {
        if (source == target) {
            loops += value != 0 ? 1 : 0;
        } else if (!(value >= 0 || (value < 0 && options.unweighted()))) {
            throw badWeight(row.text(cell), row.place() + ", column " + (cell + 1));
        } else if (value != 0) {
            add(source, target, value);
        }
    }

    /** Adds an entry of a matrix that is not text. */
    public void addEntry(int source, int target, double value) {
        if (source == target) {
            loops += value != 0 ? 1 : 0;
        } else if (!Double.isFinite(value) || (value < 0 && !options.unweighted())) {
            throw badWeight(Double.toString(value), file + ", row " + (source + 1) + ", column " + (target + 1));
        } else if (value != 0) {
            add(source, target, value);
        }
    }

    /** Adds an edge between two vertices, or between the codes of their ids. The value must not be negative. */
    public void add(int source, int target, double value) {
        if (arrays.size() == FileLimits.EDGES) {
            throw Messages.overLimit(file, FileLimits.EDGES, "edges");
        }
        arrays.add(source, target, options.unweighted() ? 1 : value);
    }

    /** Takes the name of the column or attribute that the values come from. */
    void nameValues(String name) {
        valueName = name;
    }

    /** Returns the edges so far. */
    EdgeArrays arrays() {
        return arrays;
    }

    /** Returns the graph, on vertices that messages number from 1. The edges are used up. */
    public Graph build(int vertexCount, Listing listing) {
        return build(vertexCount, vertex -> Integer.toString(vertex + 1), listing);
    }

    /** Returns the graph, on vertices that messages call by their ids. The edges are used up. */
    public Graph build(int vertexCount, IntFunction<String> ids, Listing listing) {
        FileLimits.require(file, vertexCount, FileLimits.VERTICES, "vertices");
        boolean listed = arrays.size() > 0 || loops > 0;
        loops += arrays.removeLoops();
        boolean distances = !options.unweighted() && (options.distances() || looksLikeDistances());
        int zeros = distances ? 0 : arrays.removeZeros();
        if (distances) {
            toGaussian(vertexCount);
        }
        repairs.add(
                Repair.Kind.LOOPS, loops, "loop", "ignored {} (edges from a vertex to itself, or diagonal entries).");
        repairs.add(Repair.Kind.ZERO_WEIGHTS, zeros, "edge", "left out {} of weight 0.");
        if (arrays.size() == 0) {
            throw Messages.error(file, "the graph has no edges" + (listed ? " but loops and edges of weight 0." : "."));
        }
        Graph graph;
        try {
            graph = new Symmetrizer(arrays, vertexCount, listing, options.symmetrization())
                    .build(repairs, options.symmetrizationSetting());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(file + ": " + e.codedMessage().in(new ById(ids)), e);
        }
        if (graph.edgeCount() == 0) {
            throw Messages.error(
                    file,
                    "the graph has no edges, since none is mutual.",
                    remedy("Choose the rule max with {}.", options.symmetrizationSetting()));
        }
        return graph;
    }

    private boolean looksLikeDistances() {
        if (options.values() != EdgeValues.UNKNOWN || !arrays.isWeighted() || arrays.size() == 0) {
            return false;
        }
        Message asWeights = IoSettings.NO_DISTANCES.with(false);
        if (valueName.toLowerCase(Locale.ROOT).contains("duration")) {
            throw Messages.error(
                    file,
                    Messages.quote(valueName) + " may be a time of travel or a time of contact.",
                    remedy(
                            "Use {} if a long one means far apart, or {} if it means a strong tie.",
                            IoSettings.DISTANCES.with(true),
                            asWeights));
        }
        boolean named = ColumnNames.DISTANCE.matches(valueName);
        // R calls any entry of a melted matrix a value.
        boolean namedAsWeights = ColumnNames.WEIGHT.matches(valueName) && !valueName.equalsIgnoreCase("value");
        if (!named && (namedAsWeights || !TriangleSample.showDistances(arrays))) {
            return false;
        }
        repairs.assume(
                "took "
                        + (named
                                ? Messages.quote(valueName) + " for distances"
                                : "the values for distances, as they add up like distances")
                        + ", so that near vertices count most.",
                remedy("If they are weights, use {}.", asWeights));
        return true;
    }

    private void toGaussian(int vertexCount) {
        double bandwidth = GaussianWeights.apply(arrays, vertexCount, options);
        arrays.removeZeros();
        weighting = ", as Gaussian weights of bandwidth "
                + new BigDecimal(bandwidth)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** Returns how the weights were derived, as the end of a description. It is known once the graph is built. */
    public String weighting() {
        return weighting;
    }

    /** A file's reader knows a vertex by its id, and never sees its number. */
    private record ById(IntFunction<String> ids) implements Wording {
        @Override
        public Optional<String> setting(String name, String value, String call) {
            return Optional.of(call);
        }

        @Override
        public String vertex(int vertex) {
            return "the vertex " + Messages.quote(ids.apply(vertex));
        }
    }
}

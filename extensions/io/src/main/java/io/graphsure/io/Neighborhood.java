package io.graphsure.io;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.graph.EdgeOptions;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.graph.ParsedGraph;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.spatial.NeighborGraphs;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Symmetrization;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;

/**
 * Builds a graph by joining points that are near each other. An edge of length d has the weight exp(-d² / 2h²), but no
 * less than 1e-12. Lengths on the Earth are great-circle kilometres. Immutable: each setting returns a new
 * neighbourhood.
 *
 * <pre>{@code
 * Graph graph = Neighborhood.nearest(8).connect(Coordinates.cartesian(x, y)).graph();
 * }</pre>
 */
public final class Neighborhood {
    private final String description;
    private final Function<NeighborGraphs, Graph> search;
    private final boolean unweighted;
    private final double bandwidth;
    private final Symmetrization symmetrization;

    private Neighborhood(String description, Function<NeighborGraphs, Graph> search) {
        this(description, search, false, Double.NaN, Symmetrization.MAX);
    }

    private Neighborhood(
            String description,
            Function<NeighborGraphs, Graph> search,
            boolean unweighted,
            double bandwidth,
            Symmetrization symmetrization) {
        this.description = description;
        this.search = search;
        this.unweighted = unweighted;
        this.bandwidth = bandwidth;
        this.symmetrization = symmetrization;
    }

    /**
     * Joins each point to its nearest ones: {@code --neighbors}. Of two equally near points the earlier wins.
     *
     * @throws InvalidInputException if the count is below 1
     */
    public static Neighborhood nearest(int count) {
        if (count < 1) {
            throw new InvalidInputException(
                    remedy("The value of {} must be at least 1, but was {}.", IoSettings.NEIGHBORS, count));
        }
        return new Neighborhood(Messages.count(count, "nearest neighbour"), graphs -> graphs.nearest(count));
    }

    /**
     * Joins all points that are at most a radius apart: {@code --radius}.
     *
     * @throws InvalidInputException unless the radius is finite and above 0
     */
    public static Neighborhood within(double radius) {
        Messages.requirePositive(IoSettings.RADIUS, radius);
        return new Neighborhood("neighbours within " + radius, graphs -> graphs.within(radius));
    }

    /** Gives every edge the weight 1: {@code --unweighted}. */
    public Neighborhood unweighted(boolean unweighted) {
        return new Neighborhood(description, search, unweighted, bandwidth, symmetrization);
    }

    /**
     * Sets h: {@code --bandwidth}. By default it is the mean length above 0.
     *
     * @throws InvalidInputException unless it is finite and above 0
     */
    public Neighborhood bandwidth(double bandwidth) {
        Messages.requirePositive(IoSettings.NEIGHBOR_BANDWIDTH, bandwidth);
        return new Neighborhood(description, search, unweighted, bandwidth, symmetrization);
    }

    /** Sets the rule for a pair in which only one point is among the other's nearest: {@code --symmetrize}. */
    public Neighborhood symmetrization(Symmetrization rule) {
        return new Neighborhood(description, search, unweighted, bandwidth, Objects.requireNonNull(rule));
    }

    /** Connects points, which are labelled by their position from 1, as {@link #connect(LabeledGraph)} does. */
    public LabeledGraph connect(Coordinates points) {
        Vertices vertices = Vertices.numbered("The points", 1, points.size());
        return connect(new LabeledGraph(ParsedGraph.withoutEdges(vertices, points, "points"), List.of(), null));
    }

    /**
     * Returns the same vertices with these edges in place of any that they had. In few dimensions this takes time
     * O(n log n) and the time to list the edges.
     *
     * @throws InvalidInputException if a vertex has no coordinates, or the graph would have no edges or too many
     */
    public LabeledGraph connect(LabeledGraph points) {
        String source = points.vertices().source();
        Coordinates places = points.coordinates()
                .orElseThrow(() -> Messages.error(source, "the vertices have no coordinates to connect them by."));
        Repairs repairs = new Repairs(source);
        Edges edges = new Edges(source, EdgeOptions.ofDistances(unweighted, bandwidth, symmetrization), repairs);
        Graph graph = search.apply(new NeighborGraphs(source, places, points.groups(), edges, repairs));
        String how = description + (places.isGeographic() ? " by great-circle kilometres" : " by Euclidean distance")
                + ", from the " + points.description() + edges.weighting();
        LabeledGraph joined = points.with(new ParsedGraph(graph, points.vertices(), places, how), repairs.list());
        return points.isSlide() ? joined.asSlide(this::connect) : joined;
    }
}

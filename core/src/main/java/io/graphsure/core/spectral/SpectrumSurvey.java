package io.graphsure.core.spectral;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Components;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.graph.Renumbering;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What the {@link Extent parts} of a graph know of its spectrum, in a few dozen numbers. Each part surveys its owned
 * vertices, and the {@link #merge merged} survey gives {@link SpectralEngine.Builder#partOf all parts} the same bands
 * and polynomials. Immutable.
 */
public final class SpectrumSurvey implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int vertexCount;
    private final long arcCount;
    private final double components;
    private final double bound;
    private final double[] lambdas;
    private final double[] counts;

    private SpectrumSurvey(
            int vertexCount, long arcCount, double components, double bound, List<LanczosQuadrature.Node> nodes) {
        this.vertexCount = vertexCount;
        this.arcCount = arcCount;
        this.components = components;
        this.bound = bound;
        lambdas = nodes.stream().mapToDouble(LanczosQuadrature.Node::lambda).toArray();
        counts = nodes.stream().mapToDouble(LanczosQuadrature.Node::count).toArray();
    }

    /** Surveys the first {@code owned} vertices of a part, by Lanczos runs that start from them alone. */
    public static SpectrumSurvey of(Graph part, int owned, int wholeVertexCount, Laplacian laplacian, long seed) {
        int arcs = part.firstArc(owned);
        if (arcs == 0) {
            return new SpectrumSurvey(owned, 0, owned, 0, List.of(new LanczosQuadrature.Node(0, owned)));
        }
        // This is exact for components that the halo covers, and counts any other less than once for each part.
        Components pieces = part.components();
        double components = IntStream.range(0, owned)
                .mapToDouble(v -> 1.0 / pieces.size(pieces.of(v)))
                .sum();
        Renumbering renumbering = part.renumbering();
        BitSet ownedRows = new BitSet();
        IntStream.range(0, owned).map(renumbering::numberOf).forEach(ownedRows::set);
        Recurrence recurrence = new Recurrence(renumbering.graph(), laplacian, Workers.of(1), 0);
        return new SpectrumSurvey(
                owned,
                arcs,
                components,
                recurrence.bound(),
                LanczosQuadrature.nodes(recurrence, owned, wholeVertexCount, ownedRows::get, seed));
    }

    /**
     * Returns the survey of the whole from those of all its parts.
     *
     * @throws InvalidInputException if the whole has no edges
     */
    public static SpectrumSurvey merge(List<SpectrumSurvey> parts) {
        int vertexCount = parts.stream().mapToInt(part -> part.vertexCount).sum();
        long arcCount = parts.stream().mapToLong(part -> part.arcCount).sum();
        SpectralEngine.requireEdges(arcCount / 2);
        double bound = parts.stream().mapToDouble(part -> part.bound).max().orElseThrow();
        double[] lambdas = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.lambdas))
                .toArray();
        double[] counts = parts.stream()
                .flatMapToDouble(part -> Arrays.stream(part.counts))
                .toArray();
        double components = parts.stream().mapToDouble(part -> part.components).sum();
        return new SpectrumSurvey(
                vertexCount,
                arcCount,
                components,
                bound,
                LanczosQuadrature.condense(lambdas, counts, bound, vertexCount));
    }

    Extent extent(int owned) {
        return Extent.part(owned, vertexCount, arcCount / 2);
    }

    double bound() {
        return bound;
    }

    Spectrum spectrum() {
        return new Spectrum(vertexCount, (int) Math.max(1, Math.round(components)), lambdas, counts);
    }
}

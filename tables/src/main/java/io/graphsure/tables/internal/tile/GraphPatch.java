package io.graphsure.tables.internal.tile;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Some neighbouring vertices as a small graph of their own: first those that it owns, then a halo of others'. */
public final class GraphPatch {
    /** The patches of a graph up to this size keep their engines. Those of a larger one would be large together. */
    static final int KEPT_UP_TO = 2000;

    /** How far correlations reach, in units of a typical step on the graph. */
    private static final double HEAT = 6;

    private final Lazy<SpectralEngine> engine = new Lazy<>(this::newEngine);
    private final Lazy<double[][]> nearness = new Lazy<>(this::heatKernel);
    private final int[] vertices;
    private final int owned;
    private final SpectralEngine whole;

    GraphPatch(SpectralEngine whole, int[] vertices, int owned) {
        this.whole = whole;
        this.vertices = vertices;
        this.owned = owned;
    }

    public int size() {
        return vertices.length;
    }

    public int owned() {
        return owned;
    }

    /** Returns the number in the whole graph of one of the patch's vertices. */
    public int vertex(int row) {
        return vertices[row];
    }

    /** Returns an exact engine. */
    public SpectralEngine engine() {
        return whole.graph().vertexCount() <= KEPT_UP_TO ? engine.get() : newEngine();
    }

    /**
     * Returns the heat kernel with a unit diagonal, which must not be changed. Damping a covariance by it keeps that
     * positive definite.
     */
    public double[][] nearness() {
        return whole.graph().vertexCount() <= KEPT_UP_TO ? nearness.get() : heatKernel();
    }

    private double[][] heatKernel() {
        SpectralEngine own = engine();
        double time = HEAT / own.spectrum().quantile(0.5);
        FourierBasis basis = own.fourier();
        double[] eigenvalues = basis.eigenvalues();
        double[][] modes = new double[eigenvalues.length][];
        for (int l = 0; l < modes.length; l++) {
            modes[l] = basis.eigenvector(l);
            Rows.scale(modes[l], StrictMath.exp(-Math.min(30, time * eigenvalues[l] / 2)));
        }
        double[][] atoms = Matrices.transpose(modes);
        for (double[] atom : atoms) {
            Rows.scale(atom, 1 / Math.sqrt(Rows.dot(atom, atom)));
        }
        return Matrices.covariance(atoms, 1);
    }

    private SpectralEngine newEngine() {
        Graph graph = whole.graph();
        Map<Integer, Integer> rows = new HashMap<>();
        IntStream.range(0, size()).forEach(row -> rows.put(vertices[row], row));
        GraphBuilder builder = Graph.builder(size());
        boolean linked = false;
        for (int row = 0; row < size(); row++) {
            for (int arc = graph.firstArc(vertices[row]); arc < graph.firstArc(vertices[row] + 1); arc++) {
                int other = rows.getOrDefault(graph.target(arc), -1);
                if (other > row) {
                    builder.addEdge(row, other, graph.weight(arc));
                    linked = true;
                }
            }
        }
        // An engine needs an edge. A false one misleads little, since every use of the graph is scored on the data.
        return SpectralEngine.builder((linked ? builder : builder.addEdge(0, 1)).build())
                .laplacian(whole.laplacian())
                .engineKind(EngineKind.EXACT)
                .effort(whole.effort())
                .seed(whole.seed())
                .threads(1)
                .build();
    }
}

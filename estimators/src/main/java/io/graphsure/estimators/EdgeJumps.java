package io.graphsure.estimators;

import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import java.util.Arrays;

/** The differences of a signal across edges. Unlike a filter, they see a jump only where it is. */
final class EdgeJumps {
    private final int[] sources;
    private final int[] targets;

    /** Each vertex has about the same say, whatever its degree. */
    private final double[] shares;

    private final double[] variances;

    private final int owned;

    EdgeJumps(Graph graph, Extent extent, Noise noise) {
        owned = extent.owned();
        int stride = Squares.strideFor(extent.edgeCount());
        sources = new int[(graph.edgeCount() + stride - 1) / stride];
        targets = new int[sources.length];
        shares = new double[sources.length];
        int[] seen = {0};
        graph.forEachEdge((source, target, weight) -> {
            int edge = seen[0]++;
            if (edge % stride == 0) {
                sources[edge / stride] = source;
                targets[edge / stride] = target;
                shares[edge / stride] = weight / Math.max(graph.degree(source), graph.degree(target));
            }
        });
        variances = new double[sources.length];
        if (noise.isWhite()) {
            Arrays.fill(variances, 2);
        } else {
            for (double[] probe : noise.probes()) {
                Arrays.setAll(variances, edge -> variances[edge] + squaredJump(probe, edge));
            }
        }
    }

    private double squaredJump(double[] signal, int edge) {
        double jump = signal[sources[edge]] - signal[targets[edge]];
        return jump * jump;
    }

    /** Returns the squared jumps over their variances. Exact ties are left out, since rounded data is full of them. */
    Squares of(double[] signal) {
        Squares squares = new Squares(sources.length);
        for (int edge = 0; edge < sources.length && sources[edge] < owned; edge++) {
            double square = squaredJump(signal, edge) / variances[edge];
            if (square > 0 && square < Double.POSITIVE_INFINITY) {
                squares.add(square, shares[edge]);
            }
        }
        return squares;
    }
}

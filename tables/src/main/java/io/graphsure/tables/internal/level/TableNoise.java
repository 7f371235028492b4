package io.graphsure.tables.internal.level;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Measures the noise of a filled Gaussian table, as a level for each vertex times one for each column. */
public final class TableNoise implements Screen {
    /** From this {@link #observedShare} up, gaps hardly bear on the noise. */
    static final double NEARLY_COMPLETE = 0.97;

    /** The bound falls ever faster as gaps grow, so the slope at a sparse table overstates the fall so far. */
    private static final double STEEPEST_FALL = 0.7;

    @Override
    public String name() {
        return "table-noise";
    }

    /** An estimator that calls itself provisional is only a start, and the table says more. Any other is believed. */
    @Override
    public Problem review(Problem filled) {
        if (!filled.isOf(Family.GAUSSIAN) || !filled.isTable()) {
            return filled;
        }
        double[] own = filled.sigmas();
        if (filled.isSigmaProvisional()) {
            return measured(filled, own);
        }
        double usual =
                Scatter.median(Arrays.stream(own).filter(sigma -> sigma > 0).toArray());
        return filled.withNoise(
                filled.noise(),
                Arrays.stream(own)
                        .map(sigma -> sigma > 0 || Double.isNaN(usual) ? sigma : usual)
                        .toArray());
    }

    private static Problem measured(Problem filled, double[] own) {
        Cells table = filled.cells();
        Graph graph = filled.engine().graph();
        Workers workers = filled.engine().workers();
        List<NoiseBound> columnBounds = new LineBounds(table, graph, workers).ofColumns();
        double[] byTime = RelativeLevels.of(
                IntStream.range(0, own.length)
                        .mapToObj(t -> columnBounds.get(t).atMost(own[t]))
                        .toList(),
                1);
        List<NoiseBound> rowBounds =
                new LineBounds(table.map((t, v) -> table.columns()[t][v] / byTime[t]), graph, workers).ofRows();
        boolean described = !filled.noise().isWhite();
        double[] byVertex =
                described ? filled.noise().independentDeviations().orElseThrow() : RelativeLevels.of(rowBounds, 1);
        boolean even = Arrays.stream(byVertex).allMatch(level -> level == 1);

        double sigma = byQuietCorners(filled, byTime, byVertex);
        // Each row bounds it too, though filled neighbours explain some of a row's noise.
        double observed = observedShare(table);
        double byRows = Scatter.median(IntStream.range(0, byVertex.length)
                .filter(v -> rowBounds.get(v).deviation() > 0)
                .mapToDouble(v -> rowBounds.get(v).cautious() / byVertex[v] / observed)
                .toArray());
        sigma = byRows < sigma ? byRows : sigma;
        // A column's own estimate is clipped towards its quietest vertices, so it bounds only an even noise.
        if (described || even) {
            double byColumns = (1 + Math.sqrt(0.5 / byVertex.length))
                    * Scatter.median(IntStream.range(0, own.length)
                            .filter(t -> own[t] > 0)
                            .mapToDouble(t -> own[t] / byTime[t])
                            .toArray());
            sigma = byColumns < sigma ? byColumns : sigma;
        }
        Rows.scale(byTime, Double.isFinite(sigma) ? sigma : 0);
        return filled.withNoise(
                described || even ? filled.noise() : filled.noise().times(byVertex), byTime);
    }

    private static double byQuietCorners(Problem filled, double[] byTime, double[] byVertex) {
        Tiling tiling = Tiling.of(filled.engine(), byTime.length);
        ToDoubleFunction<Cells> bound = cells -> QuietCorners.sigma(
                cells.map((t, v) -> cells.columns()[t][v] / (byVertex[v] * byTime[t])),
                tiling,
                filled.engine().workers());
        double sigma = bound.applyAsDouble(filled.cells());
        double observed = observedShare(filled.cells());
        Cells sparser = filled.trial().orElse(filled.cells());
        if (observed >= NEARLY_COMPLETE || observedShare(sparser) >= observed) {
            return sigma;
        }
        // A fill draws on the noise around it, which then looks like signal. More gaps show by how much.
        double fall = Math.log(sigma / bound.applyAsDouble(sparser)) / Math.log(observed / observedShare(sparser));
        return fall > 0 ? sigma / Math.pow(observed, Math.min(STEEPEST_FALL, fall)) : sigma;
    }

    /** Returns the share of the cells that were observed, at the times when any was. */
    static double observedShare(Cells table) {
        return table.missing().stream()
                .mapToDouble(gaps -> 1 - (double) gaps.cardinality() / table.vertexCount())
                .filter(share -> share > 0)
                .average()
                .orElse(0);
    }
}

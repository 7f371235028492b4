package io.graphsure.tables.internal.count;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.estimators.Counts;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Windows;
import io.graphsure.tables.internal.joint.GraphSmoother;
import io.graphsure.tables.internal.joint.JointEstimator;
import io.graphsure.tables.internal.joint.PrincipalColumns;
import io.graphsure.tables.internal.joint.TileCandidates;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The guesses for a table, such as weeks or genes. All start from each column's level times each vertex's depth, and
 * correct that from neighbours, from nearby times, or from the table's principal patterns.
 */
public final class TableGuesses implements Estimator {
    /** Added to an expected count before its root is taken, or a rare event would be a vast residual. */
    private static final double LEAST_VARIANCE = 0.1;

    /** Added to both counts in a log ratio. */
    private static final double LOG_OFFSET = 2;

    private static final double MOST_LOG_RATIO = 3;

    /** The events that are added to both sides of a ratio, so that an empty window says little. */
    private static final double PRIOR_EVENTS = 0.25;

    @Override
    public String name() {
        return "table-guesses";
    }

    @Override
    public boolean suits(Problem problem) {
        return Counts.suit(problem) && problem.isTable();
    }

    /** The depths are the vertices' totals, denoised as one signal. */
    @Override
    public Fit fit(Problem problem) {
        Solution depths = problem.bench().solve(totals(problem));
        Noise noise = Counts.noise(problem);
        GraphSmoother onGraph =
                new GraphSmoother(problem, noise, noise.independentDeviations().orElseThrow(), true);
        return other -> guesses(other, depths.apply(totals(other))[0], onGraph);
    }

    /** Returns each column's rate. A column with little or no exposure leans on the nearest that have some. */
    private static double[] levels(Counts counts) {
        double[] events = Arrays.stream(counts.events())
                .mapToDouble(column -> Arrays.stream(column).sum())
                .toArray();
        double[] exposure = Arrays.stream(counts.exposure())
                .mapToDouble(column -> Arrays.stream(column).sum())
                .toArray();
        double overall =
                (Arrays.stream(events).sum() + 0.5) / Arrays.stream(exposure).sum();
        double[] nearEvents = Windows.mean(events, 2);
        double[] nearExposure = Windows.mean(exposure, 2);
        return IntStream.range(0, events.length)
                .mapToDouble(t -> {
                    double near = (Math.abs(nearEvents[t]) + 0.1) / (Math.abs(nearExposure[t]) + 0.1 / overall);
                    return (events[t] + 0.5) / (exposure[t] + 0.5 / near);
                })
                .toArray();
    }

    private static Problem totals(Problem problem) {
        Counts counts = Counts.of(problem);
        double[] exposure = Rows.mix(levels(counts), List.of(counts.exposure()));
        double[] events = new double[exposure.length];
        Arrays.stream(counts.events()).forEach(column -> Rows.add(1, column, events));
        Arrays.setAll(events, v -> exposure[v] > 0 ? events[v] : Double.NaN);
        Readings totals = Readings.of(List.of(events)).with(Readings.Layer.EXPOSURE, List.of(exposure));
        for (Map.Entry<String, double[]> covariate :
                problem.readings().covariates().entrySet()) {
            totals = totals.withCovariate(covariate.getKey(), covariate.getValue());
        }
        return Problem.of(problem.bench(), problem.plan().with(Settings.FAMILY, Counts.FAMILY), totals);
    }

    private static List<Candidate> guesses(Problem problem, double[] depth, GraphSmoother onGraph) {
        Counts counts = Counts.of(problem);
        Graph graph = problem.engine().graph();
        Workers workers = problem.engine().workers();
        double[] levels = levels(counts);
        double[][] base = counts.cells((t, v) -> levels[t] * Math.max(1e-6, depth[v]));
        UnaryOperator<double[][]> patterns = residuals -> patterns(residuals, onGraph);
        Lazy<double[][]> local = new Lazy<>(() -> counts.pooled(base, graph, 3, workers));
        Lazy<double[][]> byLogs = new Lazy<>(() -> byLogRatios(counts, base, patterns));
        List<Candidate> guesses = new ArrayList<>(List.of(
                Candidate.of("level-by-depth", () -> base),
                Candidate.of("neighbors:steps=1", () -> counts.pooled(base, graph, 1, workers)),
                Candidate.of("neighbors:steps=3", local::get),
                Candidate.of("neighbors:steps=10", () -> counts.pooled(base, graph, 10, workers)),
                Candidate.of("times:width=1", () -> inTime(counts, base, 1, workers)),
                Candidate.of("times:width=4", () -> inTime(counts, base, 4, workers)),
                Candidate.of("neighbors-then-times", () -> inTime(counts, local.get(), 1.5, workers)),
                Candidate.of(
                        "times-then-neighbors",
                        () -> counts.pooled(inTime(counts, base, 2.5, workers), graph, 1, workers)),
                Candidate.of("patterns", () -> byResiduals(counts, base, patterns)),
                Candidate.of("log-patterns", byLogs::get),
                Candidate.of("log-patterns-then-neighbors", () -> counts.pooled(byLogs.get(), graph, 3, workers))));
        for (Named<TableEstimator> added : JointEstimator.addedTo(problem)) {
            guesses.add(Candidate.of(
                    added.name(),
                    () -> byResiduals(counts, base, residuals -> byTiles(residuals, added, problem.engine()))));
        }
        return guesses;
    }

    /** Corrects a guess by the ratio of the events to those that it expects, in a Gaussian window of time. */
    private static double[][] inTime(Counts counts, double[][] guess, double width, Workers workers) {
        double[][] means = counts.expected(guess);
        return workers.map(counts.times(), t -> {
                    double[] events = new double[counts.vertexCount()];
                    double[] expected = new double[events.length];
                    for (int other = Math.max(0, t - (int) (3 * width));
                            other <= Math.min(counts.times() - 1, t + 3 * width);
                            other++) {
                        double weight = StrictMath.exp(-Math.pow((other - t) / width, 2) / 2);
                        Rows.add(weight, counts.events()[other], events);
                        Rows.add(weight, means[other], expected);
                    }
                    return IntStream.range(0, events.length)
                            .mapToDouble(v -> guess[t][v] * (events[v] + PRIOR_EVENTS) / (expected[v] + PRIOR_EVENTS))
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    /** Pearson's residuals have the variance 1, so they are denoised as Gaussian values are. */
    private static double[][] byResiduals(Counts counts, double[][] base, UnaryOperator<double[][]> denoiser) {
        double[][] residuals = denoiser.apply(
                residuals(counts, base, (count, mean) -> (count - mean) / Math.sqrt(mean + LEAST_VARIANCE)));
        double[] usual = usualExposures(counts);
        return counts.cells((t, v) -> base[t][v]
                * Math.max(
                        0.1,
                        1
                                + residuals[t][v]
                                        / Math.sqrt(base[t][v] * exposure(counts, usual, t, v) + LEAST_VARIANCE / 10)));
    }

    /** Patterns that multiply, as cell types do, have a lower rank in logarithms. */
    private static double[][] byLogRatios(Counts counts, double[][] base, UnaryOperator<double[][]> denoiser) {
        double[][] logs = denoiser.apply(residuals(
                counts,
                base,
                (count, mean) -> StrictMath.log((count + LOG_OFFSET) / (mean + LOG_OFFSET))
                        * (mean + LOG_OFFSET)
                        / Math.sqrt(mean + LEAST_VARIANCE)));
        double[] usual = usualExposures(counts);
        double[][] rates = counts.cells((t, v) -> {
            double mean = base[t][v] * exposure(counts, usual, t, v);
            return base[t][v]
                    * StrictMath.exp(Math.max(
                            -MOST_LOG_RATIO,
                            Math.min(MOST_LOG_RATIO, logs[t][v] * Math.sqrt(mean + LEAST_VARIANCE) / (mean + 1))));
        });
        for (int t = 0; t < rates.length; t++) {
            Rows.scale(
                    rates[t],
                    (Rows.dot(base[t], counts.exposure()[t]) + 0.5) / (Rows.dot(rates[t], counts.exposure()[t]) + 0.5));
        }
        return rates;
    }

    private static double[][] residuals(Counts counts, double[][] base, DoubleBinaryOperator residual) {
        return counts.cells(
                (t, v) -> residual.applyAsDouble(counts.events()[t][v], base[t][v] * counts.exposure()[t][v]));
    }

    private static double[][] patterns(double[][] residuals, GraphSmoother onGraph) {
        SpectralEngine engine = onGraph.table().engine();
        PrincipalColumns principal = new PrincipalColumns(residuals, onGraph, engine.seed());
        engine.workers().forEach(residuals.length, t -> residuals[t] = principal.denoised(t));
        return residuals;
    }

    private static double[][] byTiles(double[][] residuals, Named<TableEstimator> estimator, SpectralEngine engine) {
        double[][] denoised = Matrices.copy(residuals);
        List<Tile> tiles = Tiling.of(engine, residuals.length).all();
        engine.workers().forEach(tiles.size(), i -> {
            Tile tile = tiles.get(i);
            tile.paste(new TileCandidates(List.of(estimator), tile).estimate(0, tile.cut(residuals)), denoised);
        });
        return denoised;
    }

    private static double[] usualExposures(Counts counts) {
        return IntStream.range(0, counts.vertexCount())
                .mapToDouble(v -> Arrays.stream(counts.exposure())
                        .mapToDouble(column -> column[v])
                        .filter(each -> each > 0)
                        .average()
                        .orElse(0))
                .toArray();
    }

    /** A missing cell's pattern is on the scale of the vertex's other cells. */
    private static double exposure(Counts counts, double[] usual, int t, int v) {
        return counts.exposure()[t][v] > 0 ? counts.exposure()[t][v] : usual[v];
    }
}

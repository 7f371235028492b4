package io.graphsure.tables.internal.joint;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.pipeline.SteinRisk;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Mixes four estimates of a table by SURE: the {@link TileMixture}, the {@link PrincipalColumns} as they are and as
 * denoised on the graph, and each column denoised alone. The last is what a table of unrelated columns falls back on.
 */
final class JointMixture {
    private static final int TILES = 0;
    private static final int SHRUNK = 1;
    private static final int DENOISED = 2;
    private static final int ALONE = 3;

    /** Columns are costly to denoise alone, so that is first tried on enough of them for this many cells. */
    private static final double TRIAL_CELLS = 12_000;

    private static final int FEWEST_TRIAL_COLUMNS = 24;

    /**
     * Denoising all the others too must lower the error by this share, a fiftieth of a decibel, to be worth its cost.
     */
    private static final double LEAST_GAIN = 0.005;

    /** Up to this weight, a column that was not tried borrows the mixture of the next one that was. */
    private static final double MOST_BORROWED = 0.3;

    /**
     * With a larger weight the columns share too little to tell noise from detail, and the others' weight is suspect.
     */
    private static final double MOST_ALONE = 2.0 / 3;

    /** A column's error counts as at least this many values' noise, below which its estimate is mostly luck. */
    private static final double LEAST_ERROR = 20;

    private static final String TABLE = "table";

    private final Cells table;
    private final Tiling tiling;
    private final List<Named<TableEstimator>> estimators;
    private final GraphSmoother onGraph;
    private final Function<int[], double[]> ownSigmas;
    private final SpectralEngine engine;

    /**
     * Takes a filled table whose noise has variance 1.
     *
     * @param ownSigmas gives the sigmas to denoise some columns alone with, once the rows are multiplied back
     */
    JointMixture(
            Cells table,
            Tiling tiling,
            List<Named<TableEstimator>> estimators,
            GraphSmoother onGraph,
            Function<int[], double[]> ownSigmas) {
        this.table = table;
        this.tiling = tiling;
        this.estimators = estimators;
        this.ownSigmas = ownSigmas;
        this.onGraph = onGraph;
        engine = onGraph.table().engine();
    }

    Mixed estimate() {
        engine.progress().progress("Weighing the joint candidates", 0, 0);
        Nudges views = Nudges.of(table, engine.seed());
        TileMixture tiles = new TileMixture(estimators, tiling, table, views, engine.workers());
        List<PrincipalColumns> principal = views.tables().stream()
                .map(view -> new PrincipalColumns(view, onGraph, engine.seed()))
                .toList();
        int[] tried = trialColumns();
        List<List<Solution>> trials =
                views.tables().stream().map(view -> alone(onGraph, view, tried)).toList();
        List<Estimate[]> alone = trials.stream()
                .map(solved -> placed(solved, tried, new Estimate[table.times()]))
                .toList();
        Estimate[] own = alone.get(0);

        Tile.CellTest counted = (t, v) -> own[t] != null && table.isObserved(t, v);
        double[][] inputs = pick(views, counted, view -> t -> views.tables().get(view)[t]);
        List<double[][]> outputs = List.of(
                tiles.pick(counted),
                pick(views, counted, view -> principal.get(view)::shrunk),
                pick(views, counted, view -> principal.get(view)::denoised),
                pick(views, counted, view -> t -> onGraph.whitened(alone.get(view)[t])));
        double[] weights = weigh(inputs, outputs, importance(own, counted), 1 - (double) tried.length / own.length);
        double error = Nudges.risk(inputs, outputs, cell -> 1, engine.workers()).meanSquaredError(weights, 1);
        denoiseTheRest(weights[ALONE], tried, trials.get(0), own);
        double[][] columns = weights[TILES] > 0
                ? tiles.estimate(table.columns(), engine.progress())
                : Matrices.copy(table.columns());
        engine.workers()
                .forEach(columns.length, t -> columns[t] = mix(t, weights, columns[t], principal.get(0), own[t]));
        return new Mixed(columns, errors(error, weights[ALONE], own), shares(weights, tiles, principal.get(0), own));
    }

    /** Returns columns at random among those that have observed cells in the sampled tiles. */
    private int[] trialColumns() {
        int[] cells = new int[table.times()];
        tiling.forEachSampledCell((t, v) -> cells[t] += table.isObserved(t, v) ? 1 : 0);
        List<Integer> times = new ArrayList<>(IntStream.range(0, cells.length)
                .filter(t -> cells[t] > 0)
                .boxed()
                .toList());
        Collections.shuffle(times, new Random(engine.seed()));
        double wanted = Math.max(
                FEWEST_TRIAL_COLUMNS,
                TRIAL_CELLS * times.size() / Arrays.stream(cells).sum());
        return times.stream()
                .limit((long) wanted)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** Completes the estimates of the columns alone, with as much care as their weight deserves. */
    private void denoiseTheRest(double weight, int[] tried, List<Solution> trials, Estimate[] own) {
        int[] rest = IntStream.range(0, own.length)
                .filter(t -> weight == 1 || own[t] == null)
                .toArray();
        if (weight > MOST_BORROWED) {
            placed(alone(weight == 1 ? onGraph.steady() : onGraph, table.columns(), rest), rest, own);
        } else if (weight > 0) {
            engine.workers().forEach(rest.length, i -> {
                int next = Math.min(tried.length - 1, -1 - Arrays.binarySearch(tried, rest[i]));
                own[rest[i]] = onGraph.borrow(trials.get(next), table.columns()[rest[i]]);
            });
        }
    }

    private List<Solution> alone(GraphSmoother method, double[][] columns, int[] times) {
        double[] sigmas = ownSigmas.apply(times);
        return method.solve(Arrays.stream(times).mapToObj(t -> columns[t]).toList(), i -> sigmas[i]);
    }

    private static Estimate[] placed(List<Solution> solved, int[] times, Estimate[] estimates) {
        IntStream.range(0, times.length)
                .forEach(i -> estimates[times[i]] = solved.get(i).estimates().get(0));
        return estimates;
    }

    /** Returns some cells of each view of an estimate, which is given by its columns. */
    private double[][] pick(Nudges views, Tile.CellTest counted, IntFunction<IntFunction<double[]>> estimate) {
        return IntStream.range(0, views.count())
                .mapToObj(view -> tiling.pickFromColumns(estimate.apply(view), counted))
                .toArray(double[][]::new);
    }

    /** Counts each column's error against its own size, so that an easy column is not given up for a hard one. */
    private double[] importance(Estimate[] own, Tile.CellTest counted) {
        int n = table.vertexCount();
        return tiling.pickFromColumns(
                t -> {
                    double[] column = new double[n];
                    Arrays.fill(column, 1 / (own[t].meanSquaredError() + LEAST_ERROR / n));
                    return column;
                },
                counted);
    }

    private double[] weigh(double[][] inputs, List<double[][]> outputs, double[] importance, double untried) {
        SteinRisk risk = Nudges.risk(inputs, outputs, cell -> importance[cell], engine.workers());
        double[] weights = Mixer.weigh(risk.objective(1));
        double[] without =
                Arrays.copyOf(Mixer.weigh(risk.among(TILES, SHRUNK, DENOISED).objective(1)), outputs.size());
        if (risk.sure(without, 1) - risk.sure(weights, 1) <= untried * LEAST_GAIN * Math.abs(risk.sure(weights, 1))) {
            return without;
        } else if (weights[ALONE] > MOST_ALONE) {
            Arrays.setAll(weights, k -> k == ALONE ? 1 : 0);
        }
        return weights;
    }

    /** A filled cell is already an estimate from the whole table, and only the graph's method adds to it. */
    private double[] mix(
            int time, double[] weights, double[] byTiles, PrincipalColumns principal, @Nullable Estimate own) {
        double[] column = byTiles;
        Rows.scale(column, weights[TILES]);
        Rows.add(weights[SHRUNK], principal.shrunk(time), column);
        Rows.add(weights[DENOISED], principal.denoised(time), column);
        table.missing().get(time).stream().forEach(v -> column[v] = (1 - weights[ALONE]) * table.columns()[time][v]);
        if (own != null) {
            Rows.add(weights[ALONE], onGraph.whitened(own), column);
        }
        return column;
    }

    /** The table's error is shared among the columns as their own errors are, as far as those have weight. */
    private static double[] errors(double overall, double share, Estimate[] own) {
        double[] errors = Arrays.stream(own)
                .mapToDouble(each -> each == null ? 0 : each.meanSquaredError())
                .toArray();
        double mean = Arrays.stream(errors).average().orElseThrow() + Double.MIN_NORMAL;
        return Arrays.stream(errors)
                .map(error -> overall * (1 - share + share * error / mean))
                .toArray();
    }

    private List<Share> shares(double[] weights, TileMixture tiles, PrincipalColumns principal, Estimate[] own) {
        List<Share> shares = new ArrayList<>();
        shares.add(Share.of(TABLE, "unchanged", weights[TILES] * tiles.noisyShare()));
        for (int k = 0; k < estimators.size(); k++) {
            shares.add(Share.of(TABLE, estimators.get(k).name(), weights[TILES] * tiles.share(k)));
        }
        shares.add(Share.of(TABLE, "principal-columns", weights[SHRUNK]));
        List<Share> candidates = principal.shares();
        for (int k = 0; k < candidates.size(); k++) {
            int index = k;
            double inColumns = Arrays.stream(own)
                    .filter(Objects::nonNull)
                    .mapToDouble(each -> each.shares().get(index).weight())
                    .average()
                    .orElseThrow();
            shares.add(Share.of(
                    candidates.get(k).frame(),
                    candidates.get(k).rule(),
                    weights[ALONE] * inColumns
                            + weights[DENOISED] * candidates.get(k).weight()));
        }
        return shares;
    }

    /** A denoised table in units of its noise, with the mean squared error of each column's observed cells. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
    record Mixed(double[][] columns, double[] meanSquaredErrors, List<Share> shares) {}
}

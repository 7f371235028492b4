package io.graphsure.tables.internal.joint;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.TableEstimator;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The table estimators, mixed by SURE in two rounds: the mixture of their first estimates is the pilot for their
 * second. The weights are chosen on the sampled tiles, and the others then run only the estimates that got any.
 *
 * <p>With K estimators, share 0 is the noisy tile's, 1 to K the first estimates' and K + 1 to 2 K the second's.
 */
final class TileMixture {
    private final List<Named<TableEstimator>> estimators;
    private final Tiling tiling;
    private final Workers workers;
    private final double[] pilotWeights;
    private final double[] weights;

    /** The estimate of each sampled tile in each view, at {@code tile * views + view}. */
    private final List<double[][]> sampled;

    private final int viewCount;

    TileMixture(List<Named<TableEstimator>> estimators, Tiling tiling, Cells table, Nudges views, Workers workers) {
        this.estimators = estimators;
        this.tiling = tiling;
        this.workers = workers;
        viewCount = views.count();
        int count = estimators.size();
        int jobs = tiling.sample().size() * viewCount;
        List<TileCandidates> tiles = workers.map(
                tiling.sample().size(),
                i -> new TileCandidates(estimators, tiling.sample().get(i)));
        List<List<double[][]>> estimates = workers.map(jobs, job -> {
            List<double[][]> own = new ArrayList<>();
            own.add(tiling.sample().get(job / viewCount).cut(views.tables().get(job % viewCount)));
            IntStream.range(0, count)
                    .forEach(k -> own.add(tiles.get(job / viewCount).estimate(k, own.get(0))));
            return own;
        });
        pilotWeights = bestWeights(estimates, table);
        workers.forEach(jobs, job -> {
            List<double[][]> own = estimates.get(job);
            double[][] pilot = Matrices.mix(pilotWeights, own);
            IntStream.range(0, count)
                    .forEach(k -> own.add(tiles.get(job / viewCount)
                            .refine(k, own.get(0), pilot)
                            .orElse(own.get(1 + k))));
        });
        weights = bestWeights(estimates, table);
        sampled = workers.map(jobs, job -> Matrices.mix(weights, estimates.get(job)));
    }

    private double[] bestWeights(List<List<double[][]>> estimates, Cells table) {
        List<double[][]> outputs = workers.map(
                estimates.get(0).size(), k -> pick(job -> estimates.get(job).get(k), table::isObserved));
        return Mixer.weigh(
                Nudges.risk(outputs.get(0), outputs, cell -> 1, workers).objective(1));
    }

    private double[][] pick(IntFunction<double[][]> byJob, Tile.CellTest test) {
        return IntStream.range(0, viewCount)
                .mapToObj(view -> tiling.pick(i -> byJob.apply(i * viewCount + view), test))
                .toArray(double[][]::new);
    }

    /** Returns, for each view, the estimates of the sample's cells that pass a test. */
    double[][] pick(Tile.CellTest test) {
        return pick(sampled::get, test);
    }

    /** Returns the share that the table keeps as it is. */
    double noisyShare() {
        return weights[0];
    }

    /** Returns an estimator's share, from both rounds. */
    double share(int index) {
        return weights[1 + index] + weights[1 + estimators.size() + index];
    }

    /** Returns the estimate of the whole table, which must be the one that the weights were chosen for. */
    double[][] estimate(double[][] columns, ProgressListener progress) {
        double[][] estimate = new double[columns.length][columns[0].length];
        for (int i = 0; i < tiling.sample().size(); i++) {
            tiling.sample().get(i).paste(sampled.get(i * viewCount), estimate);
        }
        AtomicInteger done = new AtomicInteger();
        workers.forEach(tiling.rest().size(), i -> {
            Tile tile = tiling.rest().get(i);
            tile.paste(estimate(new TileCandidates(estimators, tile), tile.cut(columns)), estimate);
            progress.progress(
                    "Denoising jointly", done.incrementAndGet(), tiling.rest().size());
        });
        return estimate;
    }

    private double[][] estimate(TileCandidates candidates, double[][] noisy) {
        int count = estimators.size();
        List<double[][]> estimates = new ArrayList<>(Collections.nCopies(weights.length, noisy));
        // A lone tile shares its candidates among the threads.
        workers.forEach(count, k -> {
            if (pilotWeights[1 + k] > 0 || weights[1 + k] > 0) {
                estimates.set(1 + k, candidates.estimate(k, noisy));
            }
        });
        double[][] pilot = Matrices.mix(pilotWeights, estimates);
        workers.forEach(count, k -> {
            if (weights[1 + count + k] > 0) {
                estimates.set(
                        1 + count + k,
                        candidates.refine(k, noisy, pilot).orElseGet(() -> candidates.estimate(k, noisy)));
            }
        });
        return Matrices.mix(weights, estimates);
    }
}

package io.graphsure.estimators.internal.count;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * How well guesses made from part of the events predict the rest (Oliveira, Lei and Tibshirani, 2022). Since the two
 * are independent, this is the counterpart of SURE for counts and for successes out of trials, and needs no sigma. A
 * candidate is a guess under a {@link Prior}, at {@code guess * priors + prior}. A large table is judged on a sample of
 * its cells.
 */
public final class HeldOutRisk {
    /** The share of the events that a split keeps. With more, too few would be left to judge by. */
    public static final double KEPT = 0.8;

    private static final double MOST_CELLS = 200_000;

    /** Splits are repeated until they cover this many cells with events. */
    private static final double WANTED_CELLS = 12_000;

    private static final int MOST_SPLITS = 60;
    private static final int ROUNDS = 4;

    /**
     * A charge on the squared weights, in units of chi-squared. With few events, it spreads them over all candidates.
     */
    private static final double CAUTION = 60;

    private final int splits;

    /** The sampled cells of every split, one split after another. */
    private final int[] times;

    private final int[] vertices;
    private final double[] kept;
    private final double[] held;

    /** Each cell's kept share of its trials, and the number that are held out. For Poisson counts that is NaN. */
    private final double[] keptShares;

    private final double[] heldTrials;

    /** The share that is held out, over what it is on average. */
    private final double[] heldShares;

    /** For each guess, the kept events that it expects. */
    private final double[][] expected;

    /** Splits the counts, and has the guesser guess from each part. */
    public HeldOutRisk(Counts counts, Function<Counts, List<Candidate>> guesser, long seed, Workers workers) {
        SplittableRandom random = new SplittableRandom(~seed);
        long[] cells = sample(counts, random);
        int n = counts.vertexCount();
        long eventful = Arrays.stream(cells)
                .filter(cell -> counts.events()[(int) (cell / n)][(int) (cell % n)] > 0)
                .count();
        splits = (int) Math.ceil(
                Math.min(Math.min(MOST_SPLITS, 2 * MOST_CELLS / cells.length), WANTED_CELLS / Math.max(1, eventful)));
        times = IntStream.range(0, splits * cells.length)
                .map(i -> (int) (cells[i % cells.length] / n))
                .toArray();
        vertices = IntStream.range(0, times.length)
                .map(i -> (int) (cells[i % cells.length] % n))
                .toArray();
        long[] seeds = random.longs(splits).toArray();
        List<List<double[]>> rows = workers.map(splits, split -> {
            Counts part = counts.part(KEPT, new SplittableRandom(seeds[split]));
            return Stream.concat(
                            Stream.of(part.events(), part.exposure()).map(columns -> pick(columns, cells.length)),
                            guesser.apply(part).stream().map(guess -> pick(guess.columns(), cells.length)))
                    .toList();
        });
        kept = joined(rows, 0);
        held = pick(counts.events(), times.length);
        Rows.add(-1, kept, held);
        double[] whole = pick(counts.exposure(), times.length);
        double[] exposure = joined(rows, 1);
        keptShares = IntStream.range(0, whole.length)
                .mapToDouble(i -> counts.hasTrials() ? exposure[i] / whole[i] : KEPT)
                .toArray();
        heldShares =
                Arrays.stream(keptShares).map(share -> (1 - share) / (1 - KEPT)).toArray();
        heldTrials = IntStream.range(0, whole.length)
                .mapToDouble(i -> counts.hasTrials() ? whole[i] - exposure[i] : Double.NaN)
                .toArray();
        expected = new double[rows.get(0).size() - 2][];
        Arrays.setAll(expected, guess -> joined(rows, guess + 2));
        for (double[] row : expected) {
            Arrays.setAll(row, i -> row[i] * exposure[i]);
        }
    }

    private static long[] sample(Counts counts, RandomGenerator random) {
        int n = counts.vertexCount();
        double share = MOST_CELLS
                / Arrays.stream(counts.exposure())
                        .flatMapToDouble(Arrays::stream)
                        .filter(exposure -> exposure > 0)
                        .count();
        return LongStream.range(0, (long) n * counts.times())
                .filter(cell ->
                        counts.exposure()[(int) (cell / n)][(int) (cell % n)] > 0 && random.nextDouble() < share)
                .toArray();
    }

    private double[] pick(double[][] columns, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> columns[times[i]][vertices[i]])
                .toArray();
    }

    private static double[] joined(List<List<double[]>> splits, int row) {
        return splits.stream()
                .flatMapToDouble(split -> Arrays.stream(split.get(row)))
                .toArray();
    }

    /** Returns the number of candidates. */
    public int size() {
        return expected.length * Prior.ALL.size();
    }

    /** Returns a candidate's estimate of a cell's mean, on the scale of all the events. */
    private double mean(int candidate, int cell) {
        double guessed = expected[candidate / Prior.ALL.size()][cell];
        return guessed * Prior.ALL.get(candidate % Prior.ALL.size()).factor(kept[cell], guessed) / keptShares[cell];
    }

    private double mean(double[] weights, int cell) {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += weights[k] > 0 ? weights[k] * mean(k, cell) : 0;
        }
        return sum;
    }

    /**
     * Returns the convex weights under which the held-out events are likeliest. Each round of Fisher's scoring is a
     * least-squares mixture, with errors over the variances that the round before gave.
     */
    double[] bestWeights(Workers workers) {
        double[][] errors = workers.map(
                        size(),
                        k -> IntStream.range(0, held.length)
                                .mapToDouble(cell -> mean(k, cell) * heldShares[cell] - held[cell] / (1 - KEPT))
                                .toArray())
                .toArray(double[][]::new);
        double floor = 1e-3 * Math.max(1e-9, Arrays.stream(kept).average().orElse(0));
        double[] weights =
                DoubleStream.generate(() -> 1.0 / size()).limit(size()).toArray();
        double[] scales = DoubleStream.generate(() -> 1).limit(held.length).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            double[] mixed = Rows.mix(weights, List.of(errors));
            double[] changes = new double[held.length];
            for (int cell = 0; cell < held.length; cell++) {
                double scale = 1 / Math.sqrt(floor + Math.max(0, mixed[cell] / scales[cell] + held[cell] / (1 - KEPT)));
                changes[cell] = scale / scales[cell];
                scales[cell] = scale;
            }
            workers.forEach(size(), k -> Arrays.setAll(errors[k], cell -> errors[k][cell] * changes[cell]));
            Objective objective =
                    Objective.ofErrors(errors, Math.sqrt(splits), workers).withCaution(CAUTION);
            // A whole step can overshoot to a mixture that rules out an event which happened.
            double step = round < ROUNDS - 1 ? 0.7 : 0.95;
            Rows.scale(weights, 1 - step);
            Rows.add(step, Mixer.weigh(objective), weights);
        }
        return weights;
    }

    /**
     * Returns an unbiased estimate of the mean squared error that a mixture makes from the kept events, on the scale of
     * all the events. That is its error in predicting the held-out events, less their own variance.
     */
    public double squaredError(double[] weights) {
        return IntStream.range(0, held.length)
                .mapToDouble(cell -> excess(mean(weights, cell), cell))
                .average()
                .orElse(0);
    }

    private double excess(double mean, int cell) {
        double left = 1 - KEPT;
        // A single trial shows nothing of its own variance, so it cannot be scored.
        double variance = Double.isNaN(heldTrials[cell])
                ? held[cell]
                : held[cell] * (heldTrials[cell] - held[cell]) / (heldTrials[cell] - 1);
        return heldTrials[cell] < 2
                ? 0
                : Math.pow(mean - held[cell] / (left * heldShares[cell]), 2)
                        - variance / Math.pow(left * heldShares[cell], 2);
    }

    /**
     * Compares a mixture on the parts with the same on all the events.
     *
     * @param means the mixture's expected counts from all the events
     * @param ownShares each count's own share in those
     */
    Assessment assess(double[] weights, double[][] means, double[][] ownShares) {
        double error = 0;
        double rawError = 0;
        double variance = 0;
        double guessVariance = 0;
        double guessed = 0;
        for (int cell = 0; cell < held.length; cell++) {
            double fromPart = mean(weights, cell);
            double whole = means[times[cell]][vertices[cell]];
            double own = ownShares[times[cell]][vertices[cell]];
            // Without this weight, the few largest counts would be all that is judged.
            double weight = 1 / (1 + fromPart);
            double moved = Math.pow(fromPart - whole, 2) * KEPT / (1 - KEPT);
            error += weight * excess(fromPart, cell);
            rawError += weight * excess(kept[cell] / keptShares[cell], cell);
            variance += weight * moved / KEPT;
            guessVariance += weight * (moved - own * own * whole);
            guessed += weight * Math.pow((1 - own) * whole, 2);
        }
        return new Assessment(
                rawError > 0 ? 1 - Math.max(error, variance) / rawError : 0,
                guessed > 0 ? Math.max(0, guessVariance) / guessed : 0);
    }

    /**
     * What the splits say about a mixture.
     *
     * @param gain the share of the raw counts' error in predicting held-out events, beyond chance, that it avoids
     * @param guessVariance the relative variance of the guesses
     */
    record Assessment(double gain, double guessVariance) {}
}

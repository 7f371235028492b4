package io.graphsure.core.pipeline;

import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Mixes any fits of a Gaussian problem by SURE. Their divergences come from nudging the values along random noise. */
final class SteinMixture implements Solution {
    /** The length of a nudge, in units of the noise. */
    private static final double STEP = 0.05;

    /** A small problem gets several nudges, until they cover this many cells. */
    private static final double NUDGED_CELLS = 10_000;

    private static final int MOST_NUDGES = 16;

    private final Problem problem;
    private final List<Fit> fits;
    private final double[] weights;
    private final double meanSquaredError;

    SteinMixture(Problem problem, List<Fit> fits) {
        this.problem = problem;
        this.fits = fits;
        Cells cells = problem.cells();
        int n = cells.vertexCount();
        double[] input = inNoiseUnits(cells.columns());
        double[][] outputs = outputs(problem);
        double[] divergences = new double[outputs.length];
        SplittableRandom random = new SplittableRandom(problem.engine().seed());
        int nudges = (int) Math.min(MOST_NUDGES, Math.ceil(NUDGED_CELLS / input.length));
        for (int nudge = 0; nudge < nudges; nudge++) {
            Cells nudged = nudged(random);
            double[] push = inNoiseUnits(nudged.columns());
            Rows.add(-1, input, push);
            double[][] moved = outputs(problem.with(nudged).withNoise(problem.noise(), problem.sigmas()));
            for (int k = 0; k < outputs.length; k++) {
                Rows.add(-1, outputs[k], moved[k]);
                divergences[k] += Rows.dot(push, moved[k]) / (STEP * STEP * nudges);
            }
        }
        Arrays.stream(outputs).forEach(output -> Rows.add(-1, input, output));
        SteinRisk risk = SteinRisk.of(
                outputs,
                divergences,
                1,
                cell -> cells.isObserved(cell / n, cell % n) ? problem.noise().variance(cell % n) : Double.NaN,
                problem.engine().workers());
        weights = Mixer.weigh(risk.objective(1));
        meanSquaredError = risk.meanSquaredError(weights, 1);
    }

    private Cells nudged(RandomGenerator random) {
        Cells cells = problem.cells();
        double[][] signs =
                cells.map((t, v) -> random.nextBoolean() ? STEP : -STEP).columns();
        Arrays.setAll(signs, t -> problem.noise().apply(signs[t]));
        return cells.map(
                (t, v) -> cells.columns()[t][v] + (cells.isObserved(t, v) ? problem.sigmas()[t] * signs[t][v] : 0));
    }

    private List<Candidate> all(Problem of) {
        return fits.stream().flatMap(fit -> fit.candidates(of).stream()).toList();
    }

    private double[][] outputs(Problem of) {
        return all(of).stream().map(each -> inNoiseUnits(each.columns())).toArray(double[][]::new);
    }

    /** Returns the columns one after another. One without noise counts for nothing. */
    private double[] inNoiseUnits(double[][] columns) {
        double[] sigmas = problem.sigmas();
        return IntStream.range(0, columns.length)
                .boxed()
                .flatMapToDouble(t -> Arrays.stream(columns[t]).map(value -> sigmas[t] > 0 ? value / sigmas[t] : 0))
                .toArray();
    }

    @Override
    public double[][] apply(Problem other) {
        List<Candidate> candidates = all(other);
        double[][] mixed = new double[other.cells().times()][other.cells().vertexCount()];
        for (int k = 0; k < weights.length; k++) {
            double[][] columns = weights[k] > 0 ? candidates.get(k).columns() : new double[0][];
            for (int t = 0; t < columns.length; t++) {
                Rows.add(weights[k], columns[t], mixed[t]);
            }
        }
        return mixed;
    }

    @Override
    public List<Estimate> estimates() {
        double[][] columns = apply(problem);
        List<Candidate> candidates = all(problem);
        List<Share> shares = IntStream.range(0, weights.length)
                .mapToObj(k -> Share.of("estimator", candidates.get(k).name(), weights[k]))
                .toList();
        return IntStream.range(0, columns.length)
                .mapToObj(t -> {
                    double sigma = problem.sigmas()[t];
                    double[] values = sigma > 0 ? columns[t] : problem.cells().columns()[t];
                    double error = meanSquaredError * sigma * sigma;
                    return Estimate.of(values)
                            .withSigma(sigma)
                            .withError(error)
                            .withShares(shares)
                            .withQuantiles(() -> (vertex, z) -> values[vertex] + z * Math.sqrt(error));
                })
                .toList();
    }
}

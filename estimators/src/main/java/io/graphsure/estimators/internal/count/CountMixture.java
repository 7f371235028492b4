package io.graphsure.estimators.internal.count;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.estimators.Counts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mixture of guesses and priors that best predicts held-out events. */
final class CountMixture implements Solution {
    /** A guess with less weight is not worth computing again. */
    private static final double LEAST_WEIGHT = 0.002;

    /** The most relative variance between true rates that is allowed for although it does not show. */
    private static final double MOST_UNSEEN = 0.005;

    private static final Finding NO_GAIN =
            Finding.note("held-out-events", "The result predicts held-out events no better than the raw counts do.");
    private static final Finding GAIN = Finding.note(
            "held-out-events",
            "The result predicts held-out events better than the raw counts do: its squared error beyond chance is about"
                    + " {percent}% lower.");

    private final Problem problem;
    private final List<Fit> fits;
    private final HeldOutRisk risk;
    private final double[] weights;

    /** Chooses the weights, for counts that have some exposure. */
    CountMixture(Problem problem, List<Fit> fits) {
        this.problem = problem;
        this.fits = fits;
        SpectralEngine engine = problem.engine();
        risk = new HeldOutRisk(
                Counts.of(problem),
                part -> guesses((part.hasTrials() ? problem.with(Readings.Layer.TRIALS, part.exposure()) : problem)
                        .with(problem.cells().with(part.events()))),
                engine.seed(),
                engine.workers());
        weights = risk.bestWeights(engine.workers());
        int priors = Prior.ALL.size();
        for (int first = 0; first < weights.length; first += priors) {
            if (weightOf(first / priors) < LEAST_WEIGHT) {
                Arrays.fill(weights, first, first + priors, 0);
            }
        }
        Rows.scale(weights, 1 / Arrays.stream(weights).sum());
    }

    private List<Candidate> guesses(Problem of) {
        Stream<Candidate> all = fits.stream().flatMap(fit -> fit.candidates(of).stream());
        return (of.isOf(Counts.PROPORTIONS) ? all.map(CountMixture::belowOne) : all).toList();
    }

    private static Candidate belowOne(Candidate guess) {
        return Candidate.of(
                guess.name(),
                () -> Arrays.stream(guess.columns())
                        .map(column -> Arrays.stream(column)
                                .map(share -> Math.min(1, share))
                                .toArray())
                        .toArray(double[][]::new));
    }

    private double weightOf(int guess) {
        return Arrays.stream(weights, guess * Prior.ALL.size(), (guess + 1) * Prior.ALL.size())
                .sum();
    }

    @Override
    public double[][] apply(Problem other) {
        return new Posterior(other).keepingTotal();
    }

    @Override
    public List<Estimate> estimates() {
        Posterior posterior = new Posterior(problem);
        Counts counts = posterior.counts;
        HeldOutRisk.Assessment assessment = risk.assess(weights, counts.expected(posterior.rates), posterior.ownShares);
        // Real differences may hide in so small a share of the chance variance, since that is known no better.
        double detectable = Math.sqrt(8.0 / counts.times() / counts.vertexCount());
        double[][] borrowed =
                counts.cells((t, v) -> Math.pow((1 - posterior.ownShares[t][v]) * posterior.rates[t][v], 2));
        double[][] variances = counts.cells((t, v) ->
                posterior.scatters[t][v] * (counts.hasTrials() ? Math.max(0.05, 1 - posterior.rates[t][v]) : 1)
                        + borrowed[t][v] * assessment.guessVariance());
        double[][] widened = counts.cells((t, v) -> variances[t][v]
                + borrowed[t][v]
                        * Math.min(
                                MOST_UNSEEN,
                                detectable / (posterior.rates[t][v] * counts.exposure()[t][v] + Double.MIN_NORMAL)));
        double[][] rates = posterior.keepingTotal();
        // The figure is rounded, since it is no surer.
        double percent = Math.min(95, 5 * Math.rint(20 * assessment.gain()));
        Estimate shared = recorded(Estimate.of(rates[0]), posterior.shares)
                .with(percent > 0 ? GAIN.with("percent", percent) : NO_GAIN);
        return IntStream.range(0, rates.length)
                .mapToObj(t -> shared.withValues(rates[t])
                        .withError(IntStream.range(0, counts.vertexCount())
                                .filter(v -> problem.cells().isObserved(t, v))
                                .mapToDouble(v -> variances[t][v])
                                .average()
                                .orElse(Double.NaN))
                        .withQuantiles(() -> gamma(rates[t], widened[t])))
                .toList();
    }

    private Estimate recorded(Estimate estimate, List<Share> shares) {
        String law = problem.isOf(Counts.PROPORTIONS) ? "binomial" : "poisson";
        Estimate recorded = estimate.withSigma(1)
                .withShares(shares)
                .recording("sigma", law)
                .recording("noise", law)
                .recording("risk", "held-out events");
        if (problem.isTable()) {
            recorded =
                    recorded.recording("joint", shares.stream().map(Share::rule).collect(Collectors.joining("; ")));
        }
        return problem.readings().has(Readings.Layer.EXPOSURE) ? recorded.recording("exposure", "true") : recorded;
    }

    /** Takes rates to be gamma variables, whose cube roots are nearly normal (Wilson and Hilferty, 1931). */
    private static Quantiles gamma(double[] rates, double[] variances) {
        return (v, z) -> {
            // Where no event at all was seen, the law is that of the first one: exponential.
            double mean = rates[v] > 0 ? rates[v] : Math.sqrt(variances[v]);
            // Past this the approximation turns back on itself.
            double spread = mean > 0 ? Math.min(0.25, variances[v] / (9 * mean * mean)) : 0;
            return mean * Math.pow(Math.max(0, 1 - spread + z * Math.sqrt(spread)), 3);
        };
    }

    /** The mixture on some counts: the posterior means, each count's own share in them, and their variances. */
    private final class Posterior {
        private final Counts counts;
        private final double[][] rates;
        private final double[][] ownShares;
        private final double[][] scatters;
        private final List<Share> shares = new ArrayList<>();

        Posterior(Problem of) {
            counts = Counts.of(of);
            rates = new double[counts.times()][counts.vertexCount()];
            ownShares = new double[counts.times()][counts.vertexCount()];
            scatters = new double[counts.times()][counts.vertexCount()];
            for (Candidate guess : guesses(of)) {
                int index = shares.size();
                shares.add(Share.of(Counts.FAMILY, guess.name(), weightOf(index)));
                if (weightOf(index) > 0) {
                    double[][] columns = guess.columns();
                    of.engine().workers().forEach(columns.length, t -> add(t, columns[t], index * Prior.ALL.size()));
                }
            }
        }

        private void add(int t, double[] guess, int first) {
            Workers.checkInterrupt();
            double[] events = counts.events()[t];
            double[] exposure = counts.exposure()[t];
            for (int p = 0; p < Prior.ALL.size(); p++) {
                Prior prior = Prior.ALL.get(p);
                double weight = weights[first + p];
                if (weight == 0) {
                    continue;
                }
                for (int v = 0; v < guess.length; v++) {
                    double expected = guess[v] * exposure[v];
                    double strength = prior.strengthAgainst(events[v], expected);
                    double step = guess[v] / (expected + strength);
                    rates[t][v] += weight * step * (events[v] + strength);
                    ownShares[t][v] += weight * step * exposure[v];
                    scatters[t][v] += weight * step * step * (events[v] + strength);
                }
            }
        }

        /** Scales the rates so that they expect as many events as there are, and returns them. */
        double[][] keepingTotal() {
            double factor = Rows.total(counts.events()) / Rows.total(counts.expected(rates));
            Arrays.stream(rates).forEach(column -> Rows.scale(column, factor));
            return rates;
        }
    }
}

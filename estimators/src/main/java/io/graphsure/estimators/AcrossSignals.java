package io.graphsure.estimators;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/** Estimators that compare the signals with one another at each vertex, and so need nothing from the graph. */
enum AcrossSignals implements SigmaEstimator {
    /** See {@link SigmaEstimators#replicates}. */
    REPLICATES("replicates") {
        @Override
        double sigma(List<double[]> signals, double[] deviations) {
            double[] means = new double[deviations.length];
            int[] counts = new int[deviations.length];
            double squares = 0;
            long freedom = 0;
            for (double[] signal : signals) {
                Workers.checkInterrupt();
                for (int v = 0; v < means.length; v++) {
                    if (!Double.isNaN(signal[v]) && deviations[v] > 0) {
                        // Welford's update, which a large mean cannot upset.
                        double surprise = signal[v] - means[v];
                        means[v] += surprise / ++counts[v];
                        squares += surprise * (signal[v] - means[v]) / (deviations[v] * deviations[v]);
                        freedom += counts[v] > 1 ? 1 : 0;
                    }
                }
            }
            return Math.sqrt(squares / freedom);
        }
    },

    /** See {@link SigmaEstimators#differences}. */
    DIFFERENCES("differences") {
        /** This many fix sigma to a tenth of a percent. A larger table is sampled. */
        private static final int MOST_DIFFERENCES = 1 << 21;

        private static final double DIFFERENCE_CLIP = 3;

        @Override
        double sigma(List<double[]> signals, double[] deviations) {
            int stride = 1 + (int) ((long) signals.size() * deviations.length / MOST_DIFFERENCES);
            DoubleStream.Builder squares = DoubleStream.builder();
            double[] before = signals.get(0);
            for (int time = 1; time < signals.size(); time++) {
                Workers.checkInterrupt();
                double[] after = signals.get(time);
                for (int v = time % stride; v < deviations.length; v += stride) {
                    double step = (after[v] - before[v]) / deviations[v];
                    if (Double.isFinite(step)) {
                        squares.add(step * step / 2);
                    }
                }
                before = after;
            }
            double[] all = squares.build().toArray();
            return all.length == 0
                    ? Double.NaN
                    : Math.sqrt(Squares.equallyWeighted(all).clippedVariance(DIFFERENCE_CLIP, 0.5));
        }
    };

    private final String spec;

    AcrossSignals(String spec) {
        this.spec = spec;
    }

    /** Returns NaN if no vertex has two values to compare. */
    abstract double sigma(List<double[]> signals, double[] deviations);

    @Override
    public Prepared prepare(SigmaContext context) {
        Noise noise = context.noise();
        double[] deviations = new double[context.engine().graph().vertexCount()];
        Arrays.setAll(deviations, v -> Math.sqrt(noise.variance(v)));
        return signals -> {
            double sigma = signals.size() < 2 ? Double.NaN : sigma(signals, deviations);
            if (Double.isNaN(sigma)) {
                throw new InvalidInputException("Sigma estimator \"" + spec + "\" needs at least two signals with"
                        + " values at the same vertex. For one signal, use robust or give sigma as a number.");
            }
            double[] sigmas = new double[signals.size()];
            Arrays.fill(sigmas, sigma);
            return sigmas;
        };
    }

    @Override
    public boolean poolsSignals() {
        return true;
    }

    @Override
    public String toString() {
        return spec;
    }
}

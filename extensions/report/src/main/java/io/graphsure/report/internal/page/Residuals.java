package io.graphsure.report.internal.page;

import io.graphsure.core.Denoiser;
import io.graphsure.core.noise.Noise;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Quantity;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * What was removed, against the noise that was assumed.
 *
 * @param scores what was removed at each observed vertex, over the noise's standard deviation there
 */
@SuppressWarnings("ArrayRecordComponent")
record Residuals(double[] scores) {
    private static final double LIMIT = 4;
    private static final int CURVE_POINTS = 64;

    /** Returns whether the denoiser's noise, at the signal's sigma, says how large each removed value should be. */
    static boolean suit(ShownSignal signal) {
        return (signal.quantity().isInSigmas() || signal.quantity() == Quantity.STABILIZED_COUNTS)
                && !"standard errors".equals(signal.result().provenance().get("noise"));
    }

    /** Pools the signals that suit. Gross errors were never taken for noise, and are left out. */
    static Residuals of(Denoiser denoiser, List<ShownSignal> signals) {
        return new Residuals(signals.stream()
                .filter(Residuals::suit)
                .flatMapToDouble(signal -> scores(denoiser.noise(), signal))
                .filter(Double::isFinite)
                .toArray());
    }

    private static DoubleStream scores(Noise noise, ShownSignal signal) {
        boolean counts = signal.quantity() == Quantity.STABILIZED_COUNTS;
        return signal.used().mapToDouble(v -> {
            double removed = counts ? anscombe(signal.noisy()[v]) - anscombe(signal.denoised()[v]) : signal.removed(v);
            return removed / (signal.result().sigma() * Math.sqrt(noise.variance(v)));
        });
    }

    double rootMeanSquare() {
        return Math.sqrt(
                Arrays.stream(scores).map(score -> score * score).average().orElse(0));
    }

    /** Returns the histogram as a density. The outer bins also hold what lies beyond them. */
    double[] density(int bins) {
        double width = 2 * LIMIT / bins;
        double[] density = new double[bins];
        for (double score : scores) {
            density[(int) Math.max(0, Math.min(bins - 1, (score + LIMIT) / width))] += 1 / (width * scores.length);
        }
        return density;
    }

    void write(Markup html) {
        if (scores.length == 0) {
            html.element("p", "No noise was assumed, so nothing was removed.", "class", "note");
            return;
        }
        double[] density = density(scores.length < 1_000 ? 17 : 41);
        double[] x = Chart.evenly(-LIMIT, LIMIT, CURVE_POINTS);
        double[] normal = Arrays.stream(x)
                .map(z -> Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI))
                .toArray();
        double top = Math.max(0.45, Arrays.stream(density).max().orElse(0));
        Chart chart = new Chart(
                html,
                new Chart.Axis("Removed, in standard deviations of the noise", -LIMIT, LIMIT),
                new Chart.Axis("Density", 0, top));
        chart.bars(density);
        chart.line(x, normal, "reference");
        chart.close();
        html.element(
                "p",
                "The bars have a root mean square of " + Text.number(rootMeanSquare())
                        + ", and the line, which is the assumed noise, has 1. Somewhat narrower is usual, since some noise"
                        + " stays in the result. Wider bars or long tails suggest that signal was removed too.",
                "class",
                "note");
    }

    /** Returns a count on the scale to which its sigma refers. */
    private static double anscombe(double count) {
        return 2 * Math.sqrt(count + 3.0 / 8);
    }
}

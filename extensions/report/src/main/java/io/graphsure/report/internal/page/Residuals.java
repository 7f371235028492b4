package io.graphsure.report.internal.page;

import io.graphsure.core.Denoiser;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Signal;
import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What was removed, against the noise that was assumed.
 *
 * @param scores what was removed at each observed vertex, over the noise's standard deviation there
 */
@SuppressWarnings("ArrayRecordComponent")
record Residuals(double[] scores) {
    private static final double LIMIT = 4;
    private static final int CURVE_POINTS = 64;

    static Residuals of(Denoiser denoiser, Signal signal) {
        double sigma = signal.result().sigma();
        boolean counts = Boolean.parseBoolean(denoiser.provenance().get("counts"));
        return new Residuals(IntStream.range(0, signal.noisy().length)
                .mapToDouble(v -> {
                    double removed =
                            counts ? anscombe(signal.noisy()[v]) - anscombe(signal.denoised()[v]) : signal.removed(v);
                    return removed / (sigma * Math.sqrt(denoiser.noise().variance(v)));
                })
                .filter(Double::isFinite)
                .toArray());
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
        html.open("div", "class", "card").element("h3", "What was removed, against the assumed noise");
        if (scores.length == 0) {
            html.element("p", "No noise was assumed, so nothing was removed.", "class", "note")
                    .close();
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
        html.close();
    }

    /** Returns a count on the scale to which its sigma refers. */
    private static double anscombe(double count) {
        return 2 * Math.sqrt(count + 3.0 / 8);
    }
}

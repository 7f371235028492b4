package io.graphsure.report.internal.page;

import io.graphsure.core.Denoiser;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;

/** Shows what was chosen for a signal: a mixture's weights, or a single estimator's thresholds. */
final class Tuning {
    private static final int MOST_CURVES = 16;
    private static final double LEAST_WEIGHT = 0.005;

    private Tuning() {}

    static void write(Markup html, Denoiser denoiser, ShownSignal signal) {
        List<Share> candidates = signal.result().candidates();
        if (candidates.isEmpty()) {
            return;
        }
        if (!signal.quantity().hasSigma()) {
            weights(html, candidates, "best predicts held-out events");
        } else if (candidates.size() > 1) {
            weights(html, candidates, "has the least estimated error");
        } else {
            single(
                    html,
                    candidates.get(0),
                    denoiser.sureCurves(
                            signal.withoutSetAside(signal.noisy()),
                            signal.result().sigma()));
        }
    }

    private static void weights(Markup html, List<Share> candidates, String merit) {
        List<Share> used = candidates.stream()
                .filter(candidate -> candidate.weight() >= LEAST_WEIGHT)
                .sorted(Comparator.comparingDouble(Share::weight).reversed())
                .toList();
        html.element("h3", "The mixture's weights")
                .open("table", "class", "weights")
                .open("tr");
        html.element("th", "Rule and frame")
                .element("th", "Weight", "colspan", 2)
                .close();
        for (Share candidate : used) {
            double percent = 100 * candidate.weight();
            html.open("tr").open("td").element("div", candidate.rule());
            html.element("div", "on " + candidate.frame(), "class", "frame").close();
            html.element("td", Math.round(percent) + "%").open("td").open("svg", "aria-hidden", "true");
            html.empty("rect", "width", Markup.pixels(percent) + "%", "height", "100%")
                    .close()
                    .close()
                    .close();
        }
        String note = "The result is this blend of estimates, which " + merit + ".";
        if (used.size() < candidates.size()) {
            note += " Of the " + candidates.size() + " candidates, " + (candidates.size() - used.size())
                    + " got next to no weight.";
        }
        html.close().element("p", note, "class", "note");
    }

    private static void single(Markup html, Share candidate, List<SureCurve> curves) {
        StringBuilder note =
                new StringBuilder("The rule " + candidate.rule() + " on the frame " + candidate.frame() + ".");
        new TreeMap<>(candidate.parameters())
                .forEach((name, value) -> note.append(" Its " + name + " is " + Text.number(value) + "."));
        html.element("h3", "SURE against the threshold");
        if (curves.isEmpty()) {
            note.append(" It has no SURE curve.");
        } else {
            curves(html, curves.subList(0, Math.min(MOST_CURVES, curves.size())));
            note.append(" Each curve is the estimated error, and its dot the threshold that was chosen.");
        }
        if (curves.size() > MOST_CURVES) {
            note.append(" These are the first " + MOST_CURVES + " of " + curves.size() + " bands.");
        }
        html.element("p", note.toString(), "class", "note");
    }

    /** Bands differ by orders of magnitude in both threshold and risk, so each gets a small chart of its own. */
    private static void curves(Markup html, List<SureCurve> curves) {
        html.open("div", "class", curves.size() > 1 ? "multiples" : "alone");
        for (SureCurve curve : curves) {
            FittedThreshold chosen = curve.chosen();
            double[] thresholds = curve.thresholds();
            double[] risks = curve.risks();
            int best = Math.max(0, Arrays.binarySearch(thresholds, chosen.value()));
            int shown = pointsAround(thresholds, best);
            String band = chosen.band().isPresent() ? "Band " + chosen.band().getAsInt() : "All bands";
            double[] x = Arrays.copyOf(thresholds, shown);
            double[] y = Arrays.copyOf(risks, shown);
            Chart.Axis across = Chart.Axis.spanning(band + ": " + Text.number(chosen.value()), x);
            Chart.Axis up = Chart.Axis.spanning("SURE", y);
            Chart chart = curves.size() > 1 ? Chart.small(html, across, up) : new Chart(html, across, up);
            chart.line(x, y, "series0");
            chart.dot(x[best], y[best]);
            chart.close();
        }
        html.close();
    }

    /** Returns how many points to show. Far past the minimum the risk soars, which would flatten the dip. */
    private static int pointsAround(double[] thresholds, int best) {
        int shown = Math.min(thresholds.length, best + 10);
        while (shown < thresholds.length && thresholds[shown] <= 3 * thresholds[best]) {
            shown++;
        }
        return shown;
    }
}

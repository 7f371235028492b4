package io.graphsure.report.internal.content;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.plan.Finding;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Words a {@link Verdict} from the sums over all signals. */
record VerdictWriter(
        Tally tally,
        String signalNoun,
        RateUnit unit,
        Map<String, String> provenance,
        @Nullable Denoiser denoiser,
        Wording wording) {
    private static final String HELD_OUT = "held-out-events";
    private static final String ISOLATED = "Some vertices have no neighbours on the graph to learn from.";

    /** The changes, as shares of the values' spread, that part a little from a fair amount from a great deal. */
    private static final double LITTLE = 0.25;

    private static final double MUCH = 0.6;

    /** Takes the warnings that concern no one signal, and the vertices that have no neighbours. */
    Verdict write(List<String> sharedWarnings, int[] isolated) {
        List<String> warnings = Stream.concat(
                        tally
                                .findings
                                .lines(finding -> finding.severity() == Finding.Severity.WARNING, wording)
                                .stream(),
                        sharedWarnings.stream())
                .distinct()
                .toList();
        Map<String, int[]> vertices = tally.findings.verticesByLine(wording);
        vertices.putAll(tally.decisions.verticesByLine(wording));
        List<String> caveats = caveats();
        if (isolated.length > 0) {
            caveats.add(ISOLATED);
            vertices.put(ISOLATED, isolated);
        }
        return new Verdict(
                headline(),
                tally.decisions.lines(finding -> true, wording),
                assumed(),
                changed(),
                warnings,
                caveats,
                !isPoisson() || tally.sigmas.getCount() > 0,
                vertices);
    }

    private String headline() {
        if (tally.quantities.isEmpty()) {
            return "There were no values to denoise.";
        }
        if (tally.changes.getMax() == 0) {
            return "No noise was removed.";
        }
        if (tally.relativeChanges.getCount() == 0) {
            return "The " + noun() + " changed.";
        }
        double share = tally.relativeChanges.getAverage();
        return "The " + noun() + " changed "
                + (share < LITTLE ? "a little" : share < MUCH ? "a fair amount" : "a great deal")
                + ": by " + Text.percent(share) + " of their spread between vertices"
                + (tally.signals > 1 ? ", on average." : ".");
    }

    private List<String> assumed() {
        List<String> sentences = new ArrayList<>();
        if (tally.quantities.contains(Quantity.RATES)) {
            sentences.add(
                    "Each rate is a count of independent events over its exposure, so it varies by chance, most where the exposure is small.");
        } else if (tally.quantities.contains(Quantity.PROPORTIONS)) {
            sentences.add(
                    "Each proportion is the share of independent trials that succeeded, so it varies by chance, most where the trials are few.");
        } else if (tally.quantities.contains(Quantity.COUNTS)) {
            sentences.add("Each value counts independent events, so it varies by chance as a Poisson count does.");
        }
        if (isPoisson()) {
            sentences.add(
                    "How much to smooth was chosen by holding out some of the events and predicting them from the rest.");
        }
        if (tally.sigmas.getCount() > 0) {
            sentences.add(noise());
            sentences.add("The noise level, sigma, was "
                    + (tally.sigmaEstimated ? "estimated from the data at " : "given as ") + each(tally.sigmas) + ".");
        }
        sentences.addAll(tally.findings.lines(
                finding -> finding.severity() != Finding.Severity.WARNING
                        && !finding.code().equals(HELD_OUT),
                wording));
        if (isJoint()) {
            sentences.add("The whole table was denoised at once: each value draws on its neighbours and on the other "
                    + signalNoun + "s.");
        } else {
            sentences.add("Neighbours on the graph tend to be alike."
                    + (tally.signals > 1 && denoiser != null ? " Each " + signalNoun + " was denoised alone." : ""));
        }
        ClipWords.of(provenance).words().ifPresent(limits -> sentences.add("The true values are " + limits + "."));
        return sentences;
    }

    private String noise() {
        if ("standard errors".equals(provenance.get("noise"))) {
            return "Each value is the truth plus independent noise, of its given standard error.";
        }
        String subject = tally.quantities.contains(Quantity.STABILIZED_COUNTS)
                ? (isPoisson() ? "In signals that are not whole numbers, each" : "Each")
                        + " count, on a square-root scale,"
                : "Each value";
        return subject + " is the truth plus "
                + (denoiser == null || denoiser.noise().isWhite()
                        ? "independent noise."
                        : "noise, which differs between vertices or is correlated as the given model says.");
    }

    private List<String> changed() {
        List<String> sentences = new ArrayList<>();
        if (tally.changes.getMax() > 0) {
            sentences.add("The typical change (root mean square) is " + each(tally.changes) + ".");
        }
        if (tally.errors.getMax() > 0) {
            sentences.add("The typical error that remains is estimated at " + each(tally.errors) + ".");
        }
        if (tally.intervalWidths.getCount() > 0) {
            sentences.add("The " + Content.intervalName(provenance) + "s have a mean width of "
                    + each(tally.intervalWidths) + ".");
        }
        if (tally.quantities.contains(Quantity.COUNTS) || tally.quantities.contains(Quantity.STABILIZED_COUNTS)) {
            sentences.add("The counts add up to " + Text.total(tally.noisyTotal) + " before and "
                    + Text.total(tally.denoisedTotal) + " after"
                    + (tally.filled + tally.setAside > 0
                            ? ", without the values that were filled or set aside."
                            : "."));
        }
        if (tally.filled > 0) {
            sentences.add(part(tally.filled, "missing value") + " filled.");
        }
        if (tally.leftEmpty > 0) {
            sentences.add(part(tally.leftEmpty, "missing value") + " left empty.");
        }
        if (tally.replaced > 0) {
            sentences.add(part(tally.replaced, "bad reading") + " set aside and refilled.");
        }
        if (tally.setAside > tally.replaced) {
            sentences.add(part(tally.setAside - tally.replaced, "bad reading") + " set aside and kept as read.");
        }
        sentences.addAll(tally.findings.lines(finding -> finding.code().equals(HELD_OUT), wording));
        return sentences.isEmpty() ? List.of("Nothing.") : sentences;
    }

    private List<String> caveats() {
        List<String> sentences = new ArrayList<>();
        if (isPoisson()) {
            sentences.add(
                    "Where events are few, the result leans on the neighbours, so a real local excess may be smoothed away.");
            sentences.add(
                    "If events come in clusters, they vary more than was assumed, and some of that chance stays in the result.");
        }
        if (tally.sigmas.getMax() > 0) {
            sentences.add(
                    tally.sigmaEstimated
                            ? "Real detail at a single value looks like noise, so sigma may be too high, and such detail smoothed away."
                            : "The result is only as right as the sigma that was given.");
        }
        if (tally.filled > 0) {
            sentences.add("A filled value is less sure than the others, and the estimated error leaves it out.");
        }
        if (tally.setAside > 0) {
            sentences.add("A real spike looks like a gross error, so check what was set aside.");
        }
        if (tally.intervalWidths.getCount() > 0) {
            sentences.add(
                    "The intervals are made to hold their level on average. At a sharp peak they miss more often.");
        }
        return sentences;
    }

    private String noun() {
        if (tally.quantities.equals(Set.of(Quantity.RATES))) {
            return "rates";
        }
        if (tally.quantities.equals(Set.of(Quantity.PROPORTIONS))) {
            return "proportions";
        }
        return Set.of(Quantity.COUNTS, Quantity.STABILIZED_COUNTS).containsAll(tally.quantities) ? "counts" : "values";
    }

    private boolean isPoisson() {
        return !tally.quantities.stream().allMatch(Quantity::hasSigma);
    }

    private boolean isJoint() {
        return provenance.containsKey("joint") && tally.signals > 1;
    }

    /** Words a figure that each signal has. */
    private String each(DoubleSummaryStatistics figures) {
        String least = Text.number(unit.factor() * figures.getMin());
        String most = Text.number(unit.factor() * figures.getMax());
        return least.equals(most)
                ? unit.after(least)
                : unit.after(least + " to " + most) + " across the " + signalNoun + "s";
    }

    /** Starts a sentence on some of the values, up to its verb. */
    private String part(long count, String noun) {
        return Text.count(count, noun) + " (" + Text.percent((double) count / tally.values) + " of all) "
                + (count == 1 ? "was" : "were");
    }
}

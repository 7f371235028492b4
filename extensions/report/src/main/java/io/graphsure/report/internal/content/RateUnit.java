package io.graphsure.report.internal.content;

import java.util.Arrays;
import java.util.Map;

/**
 * The unit in which a report gives rates, so that they can be quoted.
 *
 * @param factor what the results are multiplied by
 * @param words such as "per 1,000 births", or empty if the values are no rates
 */
public record RateUnit(double factor, String words) {
    private static final RateUnit NONE = new RateUnit(1, "");

    /** The units that agencies publish in. */
    private static final double[] USUAL = {1, 100, 1_000, 100_000, 1_000_000};

    /** The least mean that reads well. It lets a ratio to expected counts stay near 1. */
    private static final double LEAST_MEAN = 0.3;

    /** Takes the unit that the user chose, or else the largest in which the mean rate is no small decimal. */
    static RateUnit of(Tally tally, Map<String, String> provenance, String exposureName) {
        if (tally.quantities.isEmpty() || !tally.quantities.stream().allMatch(Quantity::isRatio)) {
            return NONE;
        }
        double mean = tally.denoisedTotal / tally.used;
        double least = tally.quantities.contains(Quantity.PROPORTIONS) ? 100 : 1;
        double factor = provenance.containsKey("per") || !(mean > 0)
                ? 1
                : Arrays.stream(USUAL)
                        .filter(size -> size >= least && size * mean >= LEAST_MEAN)
                        .findFirst()
                        .orElse(USUAL[USUAL.length - 1]);
        return new RateUnit(factor, words(factor * per(provenance), exposureName));
    }

    /** Returns the exposure for which a result gives its rates. */
    static double per(Map<String, String> provenance) {
        return Double.parseDouble(provenance.getOrDefault("per", "1"));
    }

    private static String words(double size, String exposureName) {
        if (size == 1) {
            return "per unit of " + (exposureName.isEmpty() ? "exposure" : exposureName);
        }
        return ("per " + (size % 1 == 0 && size < 1e15 ? Text.count((long) size) : Text.number(size)) + " "
                        + exposureName)
                .strip();
    }

    /** Returns a figure or a name, and then the unit if there is one. */
    public String after(String text) {
        return words.isEmpty() ? text : text + " " + words;
    }
}

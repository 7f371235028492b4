package io.graphsure.tables;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Counts by area and group, such as by age, summed to each area's observed and expected events. With the expected
 * events as the exposure, results are standardised ratios: 1 is the rate of all areas together.
 */
public final class Strata {
    private static final int ROUNDS = 30;

    private Strata() {}

    /**
     * Returns the observed events as one column, with the expected ones as its exposure. A group without a count takes
     * no part in its area.
     *
     * @param groups a column of counts for each group, with its populations as the exposure
     * @throws InvalidInputException if there are no populations, or a count is negative or has none
     */
    public static Readings standardize(Readings groups) {
        if (!groups.has(Readings.Layer.EXPOSURE)) {
            throw new InvalidInputException("Groups are standardised by their populations, but there are none.");
        }

        int n = groups.column(0).length;
        double[] observed = new double[n];
        double[] expected = new double[n];

        for (int group = 0; group < groups.size(); group++) {
            double[] counts = groups.column(group);
            double[] people = groups.layer(Readings.Layer.EXPOSURE, group).orElseThrow();
            double[] tops = groups.layer(Readings.Layer.MOST, group).orElse(counts);
            for (int v = 0; v < n; v++) {
                if (counts[v] < 0 || (counts[v] > 0 && !(people[v] > 0))) {
                    throw groups.refusal(
                            group,
                            v,
                            counts[v] < 0 ? "a count cannot be negative." : "there are events, but no population.");
                }
            }
            int[] known = IntStream.range(0, n)
                    .filter(v -> people[v] > 0 && !Double.isNaN(counts[v]))
                    .toArray();
            double[] events = withinRanges(counts, tops, people, known);
            double rate = rate(events, people, known);
            for (int v : known) {
                observed[v] += events[v];
                expected[v] += rate * people[v];
            }
        }
        Arrays.setAll(observed, v -> expected[v] > 0 ? observed[v] : Double.NaN);
        return Readings.of(List.of(observed)).with(Readings.Layer.EXPOSURE, List.of(expected));
    }

    /** A suppressed count is taken at its mean within its range, under its group's rate. */
    private static double[] withinRanges(double[] least, double[] most, double[] people, int[] known) {
        double[] events = least.clone();
        int[] suppressed = Arrays.stream(known).filter(v -> most[v] > least[v]).toArray();
        Arrays.stream(suppressed).forEach(v -> events[v] = (least[v] + most[v]) / 2);
        for (int round = 0; round < ROUNDS && suppressed.length > 0; round++) {
            double rate = rate(events, people, known);
            Arrays.stream(suppressed).forEach(v -> events[v] = Counts.meanWithin(least[v], most[v], rate * people[v]));
        }
        return events;
    }

    private static double rate(double[] events, double[] people, int[] known) {
        return Arrays.stream(known).mapToDouble(v -> events[v]).sum()
                / Arrays.stream(known).mapToDouble(v -> people[v]).sum();
    }
}

package io.graphsure.core.internal.method.run;

import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Places columns at uneven times on an even grid, whose unused slots are times with no values. A long break is cut
 * short, since nothing carries across it anyway.
 *
 * @param slots the place of each column
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TimeGrid(int[] slots) {
    private static final int LONGEST_BREAK = 8;

    /** The grid is at most this many times as long as the table. */
    private static final double MOST_GROWTH = 2;

    /** Takes at least two ascending times. The grid's step is their median step, unless they are only places. */
    public static TimeGrid of(double[] times, boolean areTimes) {
        if (!areTimes) {
            return new TimeGrid(IntStream.range(0, times.length).toArray());
        }
        double[] steps = IntStream.range(1, times.length)
                .mapToDouble(t -> times[t] - times[t - 1])
                .toArray();
        double usual = Scatter.median(steps);
        int[] slots = new int[times.length];
        for (int longest = LONGEST_BREAK;
                longest == LONGEST_BREAK || slots[steps.length] > MOST_GROWTH * steps.length;
                longest /= 2) {
            for (int t = 0; t < steps.length; t++) {
                slots[t + 1] = slots[t] + (int) Math.max(1, Math.min(longest, Math.rint(steps[t] / usual)));
            }
        }
        return new TimeGrid(slots);
    }

    public int length() {
        return slots[slots.length - 1] + 1;
    }

    /** Returns readings on the grid. An unused slot has no values, and the layers of the column before it. */
    public Readings spread(Readings data) {
        if (length() == data.size()) {
            return data;
        }
        int[] sources = new int[length()];
        double[] times = new double[length()];
        double[] own = data.times().orElseThrow();
        for (int slot = 0, t = 0; slot < sources.length; slot++) {
            t += slot == slots[Math.min(t + 1, slots.length - 1)] ? 1 : 0;
            sources[slot] = t;
            times[slot] = slot == slots[t]
                    ? own[t]
                    : own[t] + (own[t + 1] - own[t]) * (slot - slots[t]) / (slots[t + 1] - slots[t]);
        }
        double[] blank = new double[data.column(0).length];
        Arrays.fill(blank, Double.NaN);
        return data.select(sources)
                .withColumns(IntStream.range(0, sources.length)
                        .mapToObj(slot -> slot == slots[sources[slot]] ? data.column(sources[slot]) : blank)
                        .toList())
                .at(times);
    }
}

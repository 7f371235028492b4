package io.graphsure.core.internal.method.run;

import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Places columns at uneven times on an even grid, whose unused slots are times with no values. Hours or days that never
 * have a column, such as nights or weekends, get no slot. Long breaks are cut short if the grid would grow too long.
 *
 * @param slots the place of each column
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record TimeGrid(int[] slots) {
    private static final double DAY = 86_400;
    private static final double WEEK = 7 * DAY;

    /** It takes so many cycles to tell a break that recurs. */
    private static final int FEWEST_CYCLES = 3;

    private static final int LONGEST_BREAK = 4096;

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
        int[] breaks = slotsBetween(times, usual);
        int[] slots = new int[times.length];
        for (int longest = LONGEST_BREAK;
                longest == LONGEST_BREAK || slots[steps.length] > MOST_GROWTH * steps.length;
                longest /= 2) {
            for (int t = 0; t < steps.length; t++) {
                slots[t + 1] = slots[t] + Math.min(longest, breaks[t]);
            }
        }
        return new TimeGrid(slots);
    }

    /** Dates are in seconds. Other times span too little or step too far to be taken for them. */
    private static int[] slotsBetween(double[] times, double step) {
        double span = times[times.length - 1] - times[0];
        double cycle = span >= FEWEST_CYCLES * WEEK ? WEEK : span >= (FEWEST_CYCLES - 1) * DAY ? DAY : 0;
        long phases = cycle > step && cycle % step == 0 ? (long) (cycle / step) : 1;
        Set<Long> used = Arrays.stream(times)
                .mapToObj(time -> Math.round((time - times[0]) / step) % phases)
                .collect(Collectors.toSet());
        return IntStream.range(1, times.length)
                .map(t -> {
                    long from = Math.round((times[t - 1] - times[0]) / step);
                    return 1
                            + (int) LongStream.range(
                                            1, Math.min(LONGEST_BREAK, Math.round((times[t] - times[t - 1]) / step)))
                                    .filter(ahead -> used.contains((from + ahead) % phases))
                                    .count();
                })
                .toArray();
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

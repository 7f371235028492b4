package io.graphsure.estimators.internal.advice;

import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Markers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the numbers that stand for missing values: exact values, far outside the rest, that recur or are of a
 * well-known form.
 */
public final class MarkerAdvisor implements Advisor {

    /**
     * So many values at either end are looked at. The rest must have nearly as many for an unknown marker to stand out.
     */
    private static final int EXTREMES = 24;

    private static final int FEWEST_IN_CONTINUOUS = 20;

    /** In ranges of the rest, the distance at which any recurring value is a marker. */
    private static final double FAR = 3;

    private static final int RECURRING = 3;

    @Override
    public String name() {
        return "markers";
    }

    /** The other advisors must not see markers, so this one comes first. */
    @Override
    public int rank() {
        return -40;
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        return Variable.in(data, plans, bench, plan -> !plan.has(Settings.MARKERS)).stream()
                .flatMap(variable -> {
                    List<Double> markers = markersAmong(extremes(variable));
                    return markers.isEmpty()
                            ? Stream.<Advice>empty()
                            : variable.advise(Settings.MARKERS, markers, reason(markers));
                })
                .toList();
    }

    private static Finding reason(List<Double> markers) {
        String figures = IntStream.range(0, markers.size())
                .mapToObj(i -> "{marker" + (i + 1) + "}")
                .collect(Collectors.joining(" and "));
        Finding reason = Finding.decision("markers", "Took " + figures + " to mark missing values.")
                .remedy("If that is wrong, use ", Settings.MARKERS.with("none"), ".");
        for (int i = 0; i < markers.size(); i++) {
            reason = reason.with("marker" + (i + 1), markers.get(i));
        }
        return reason;
    }

    /** Returns the lowest and the highest values, each with how often it occurs. */
    private static NavigableMap<Double, Integer> extremes(Variable variable) {
        NavigableMap<Double, Integer> lowest = new TreeMap<>();
        NavigableMap<Double, Integer> highest = new TreeMap<>(Comparator.reverseOrder());
        double low = Double.MAX_VALUE;
        double high = -Double.MAX_VALUE;
        for (int place = 0; place < variable.columns().size(); place++) {
            // Zeros fill most of a sparse table, so they are counted in bulk.
            int zeros = 0;
            for (double value : variable.column(place)) {
                if (value == 0) {
                    zeros++;
                } else if (Double.isFinite(value)) {
                    low = value <= low ? keep(value, 1, lowest, low) : low;
                    high = value >= high ? keep(value, 1, highest, high) : high;
                }
            }
            if (zeros > 0) {
                low = low >= 0 ? keep(0, zeros, lowest, low) : low;
                high = high <= 0 ? keep(0, zeros, highest, high) : high;
            }
        }
        lowest.putAll(highest);
        return lowest;
    }

    /** Counts a value, and returns the limit past which values need not be counted any more. */
    private static double keep(double value, int times, NavigableMap<Double, Integer> kept, double limit) {
        kept.merge(value, times, Integer::sum);
        if (kept.size() <= EXTREMES) {
            return limit;
        }
        kept.pollLastEntry();
        return kept.lastKey();
    }

    private static List<Double> markersAmong(NavigableMap<Double, Integer> counts) {
        NavigableSet<Double> rest = new TreeSet<>(counts.keySet());
        while (!rest.isEmpty() && Markers.isWellKnown(rest.first())) {
            rest.pollFirst();
        }
        while (!rest.isEmpty() && Markers.isWellKnown(rest.last())) {
            rest.pollLast();
        }
        if (rest.size() < 2) {
            return List.of();
        }
        List<Double> markers = new ArrayList<>();
        if (rest.size() > FEWEST_IN_CONTINUOUS) {
            for (double end : List.of(rest.first(), rest.last())) {
                rest.remove(end);
                if (counts.getOrDefault(end, 0) >= RECURRING && distance(end, rest) > FAR) {
                    markers.add(end);
                } else {
                    rest.add(end);
                }
            }
        }
        counts.forEach((value, count) -> {
            if (Markers.isMarker(value, count >= RECURRING, rest.first(), rest.last())) {
                markers.add(value);
            }
        });
        return List.copyOf(markers);
    }

    /** Returns how far a value lies outside some others, in units of their range. */
    private static double distance(double value, NavigableSet<Double> rest) {
        return Math.max(rest.first() - value, value - rest.last()) / (rest.last() - rest.first());
    }
}

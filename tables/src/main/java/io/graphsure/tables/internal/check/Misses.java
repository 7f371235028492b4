package io.graphsure.tables.internal.check;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The squared errors of the method and of its rivals on hidden readings, and how many of those the intervals held. Not
 * thread-safe.
 */
public final class Misses {
    private final DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    private final Map<String, DoubleSummaryStatistics> rivals = new LinkedHashMap<>();
    private final DoubleSummaryStatistics held = new DoubleSummaryStatistics();

    /** Adds the errors on one reading. */
    void add(double error, Map<String, Double> rivalErrors) {
        own.accept(error * error);
        rivalErrors.forEach((rival, miss) -> rivals.computeIfAbsent(rival, absent -> new DoubleSummaryStatistics())
                .accept(miss * miss));
    }

    /**
     * Adds whether an interval held a reading, once it is widened by the reading's own noise. One that does not exist
     * is left out.
     */
    void addInterval(double error, double below, double above, double noiseReach) {
        if (!Double.isNaN(below + above + noiseReach)) {
            held.accept(Math.abs(error) <= Math.hypot(error > 0 ? below : above, noiseReach) ? 1 : 0);
        }
    }

    public long count() {
        return own.getCount();
    }

    public double error() {
        return Math.sqrt(own.getAverage());
    }

    public Map<String, Double> rivals() {
        Map<String, Double> errors = new LinkedHashMap<>();
        rivals.forEach((rival, squares) -> errors.put(rival, Math.sqrt(squares.getAverage())));
        return Collections.unmodifiableMap(errors);
    }

    public OptionalDouble coverage() {
        return held.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(held.getAverage());
    }
}

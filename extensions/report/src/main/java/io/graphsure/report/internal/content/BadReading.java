package io.graphsure.report.internal.content;

import io.graphsure.core.plan.Finding;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A reading that was set aside.
 *
 * @param column the signal's index among all that were taken
 * @param replacement the value that took its place, or NaN if it was kept
 * @param reason the code of the finding that set it aside
 */
public record BadReading(int column, String signalName, int vertex, double read, double replacement, String reason) {
    /** The reason for a sensor that repeats one value. */
    static final String STUCK = "stuck-sensor";

    /** Returns the readings of a signal that were set aside, each for its first reason. */
    static List<BadReading> in(Column column) {
        ShownSignal signal = column.signal();
        boolean refilled = signal.isRefilled();
        Map<Integer, BadReading> readings = new TreeMap<>();
        for (Finding reason : signal.result().outlierReasons()) {
            for (int v : reason.vertices()) {
                double replacement = refilled ? signal.denoised()[v] : Double.NaN;
                readings.putIfAbsent(
                        v,
                        new BadReading(
                                column.index(), signal.name(), v, signal.noisy()[v], replacement, reason.code()));
            }
        }
        return List.copyOf(readings.values());
    }

    /** Returns this reading in a smaller unit. */
    BadReading times(double factor) {
        return new BadReading(column, signalName, vertex, factor * read, factor * replacement, reason);
    }
}

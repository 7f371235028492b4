package io.graphsure.report.internal.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/**
 * Finds the largest changes in any number of signals. A vertex is listed once, so that one bad sensor hides no other.
 */
final class LargestChanges {
    private static final int MOST = 10;

    private final List<Change> largest = new ArrayList<>();

    void add(Column column) {
        ShownSignal signal = column.signal();
        double sigma = signal.result().sigma();
        boolean inSigmas = signal.quantity().isInSigmas() && sigma > 0;
        double unit = inSigmas ? sigma : unitWithoutSigma(signal);
        BitSet setAside = signal.setAside();
        List<double[]> ends = signal.interval();
        for (int v = 0; v < signal.noisy().length; v++) {
            double size = Math.abs(signal.removed(v)) / unit;
            if (size > (largest.size() < MOST ? 0 : largest.get(MOST - 1).size())) {
                offer(new Change(
                        column.index(),
                        signal.name(),
                        v,
                        signal.noisy()[v],
                        signal.denoised()[v],
                        signal.removed(v),
                        ends.isEmpty() ? Double.NaN : ends.get(0)[v],
                        ends.isEmpty() ? Double.NaN : ends.get(1)[v],
                        setAside.get(v),
                        size,
                        inSigmas));
            }
        }
    }

    /** Counts compare as they are, but a measurement has a unit of its own, for which its typical change stands in. */
    private static double unitWithoutSigma(ShownSignal signal) {
        double change = signal.quantity() == Quantity.RESCALED ? signal.typicalChange() : 0;
        return change > 0 ? change : 1;
    }

    private void offer(Change change) {
        largest.removeIf(other -> other.vertex() == change.vertex() && other.size() < change.size());
        if (largest.stream().noneMatch(other -> other.vertex() == change.vertex())) {
            largest.add(change);
            largest.sort(Comparator.comparingDouble(Change::size).reversed());
            largest.subList(Math.min(MOST, largest.size()), largest.size()).clear();
        }
    }

    /** Returns them, the largest first. */
    List<Change> list() {
        return List.copyOf(largest);
    }
}

package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The points that a page has room for. Where they are too many, one stands for each cell of a grid, since an average
 * would hide the noise that is to be shown.
 *
 * @param kept the points that remain, ascending
 * @param standIns for each point, the one that remains in its place
 * @param cell the side of a cell in pixels, or 0 if all points remain
 */
@SuppressWarnings("ArrayRecordComponent")
record VertexSample(int[] kept, int[] standIns, double cell) {
    private static final int MOST_WANTED = 10_000;
    private static final double FINEST_CELL = 2;
    private static final double GROWTH = 1.2;

    /** More than the cells that lie along one axis. */
    private static final long ROW = 4096;

    /** Takes points in pixels, and those that are to remain in any case, the most important first. */
    static VertexSample of(List<double[]> axes, IntStream wanted) {
        int[] standIns = IntStream.range(0, axes.get(0).length).toArray();
        double cell = 0;
        if (standIns.length > Drawing.MOST_MARKS) {
            cell = FINEST_CELL;
            while (!share(axes, cell, standIns)) {
                cell *= GROWTH;
            }
            wanted.distinct().limit(MOST_WANTED).forEach(point -> standIns[point] = point);
        }
        return new VertexSample(
                IntStream.range(0, standIns.length)
                        .filter(point -> standIns[point] == point)
                        .toArray(),
                standIns,
                cell);
    }

    /** Lets the first point of each cell stand for the others. Returns whether those are few enough. */
    private static boolean share(List<double[]> axes, double cell, int[] standIns) {
        Map<Long, Integer> firsts = new HashMap<>();
        for (int point = 0; point < standIns.length && firsts.size() <= Drawing.MOST_MARKS; point++) {
            long key = 0;
            for (double[] axis : axes) {
                key = key * ROW + Math.round(axis[point] / cell);
            }
            standIns[point] = Objects.requireNonNullElse(firsts.putIfAbsent(key, point), point);
        }
        return firsts.size() <= Drawing.MOST_MARKS;
    }

    /** Returns the number, among the points that remain, of the one that stands for a point. */
    int markOf(int point) {
        return Arrays.binarySearch(kept, standIns[point]);
    }

    /** Returns a sentence with a space before it if any points were left out, given the plural for them. */
    String note(String points) {
        return cell == 0
                ? ""
                : " " + Text.count(kept.length) + " of the " + Text.count(standIns.length) + " " + points
                        + " are shown, each with its own value.";
    }
}

package io.graphsure.report.internal.content;

import java.util.List;
import java.util.stream.IntStream;

/** Running sums for each vertex over every signal: its gaps, its bad readings and its noise. */
final class HealthTally {
    private final int[] gaps;
    private final int[] currentGap;
    private final int[] longestGap;
    private final int[] gross;
    private final int[] stuck;
    private final int[] used;
    private final double[] squares;
    private final double[] relativeSquares;

    HealthTally(int vertices) {
        gaps = new int[vertices];
        currentGap = new int[vertices];
        longestGap = new int[vertices];
        gross = new int[vertices];
        stuck = new int[vertices];
        used = new int[vertices];
        squares = new double[vertices];
        relativeSquares = new double[vertices];
    }

    void add(ShownSignal signal, List<BadReading> bad) {
        for (int v = 0; v < gaps.length; v++) {
            boolean missing = Double.isNaN(signal.noisy()[v]);
            gaps[v] += missing ? 1 : 0;
            currentGap[v] = missing ? currentGap[v] + 1 : 0;
            longestGap[v] = Math.max(longestGap[v], currentGap[v]);
        }
        for (BadReading reading : bad) {
            int[] counts = reading.reason().equals(BadReading.STUCK) ? stuck : gross;
            counts[reading.vertex()]++;
        }
        double typical = signal.typicalChange();
        signal.used().forEach(v -> {
            double removed = signal.removed(v);
            used[v]++;
            squares[v] += removed * removed;
            relativeSquares[v] += typical > 0 ? Math.pow(removed / typical, 2) : 0;
        });
    }

    /** Returns each vertex's figures, with its noise multiplied by a factor. */
    List<VertexHealth> list(double factor) {
        return IntStream.range(0, gaps.length)
                .mapToObj(v -> new VertexHealth(
                        gaps[v],
                        longestGap[v],
                        gross[v],
                        stuck[v],
                        factor * Math.sqrt(squares[v] / used[v]),
                        Math.sqrt(relativeSquares[v] / used[v])))
                .toList();
    }
}

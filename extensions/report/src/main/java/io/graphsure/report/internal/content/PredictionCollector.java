package io.graphsure.report.internal.content;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;
import java.util.List;

/** Takes any number of predictions in bounded memory, and keeps an even sample of them. */
final class PredictionCollector {
    private static final double PAGE_BYTES = 2e6;

    private final Selection selection;
    private List<double[]> axes = List.of();
    private int offered;

    PredictionCollector(int mostShown) {
        selection = new Selection(mostShown, PAGE_BYTES);
    }

    void add(ShownSignal signal, double[] x, double[] y) {
        if (axes.isEmpty()) {
            axes = List.of(x, y);
        } else if (!Arrays.equals(axes.get(0), x) || !Arrays.equals(axes.get(1), y)) {
            throw new InvalidInputException("The prediction for \"" + signal.name()
                    + "\" is at other places than those before it. Predict every signal at the same places.");
        }
        selection.add(new Column(offered, offered, signal), true, List.of());
        offered++;
    }

    /** Returns what has been collected, multiplied by a factor. */
    Predictions predictions(double factor) {
        return new Predictions(
                axes,
                selection.columns().stream()
                        .map(column -> column.signal().times(factor))
                        .toList(),
                offered);
    }
}

package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One of a signal's pictures, with its colour scale.
 *
 * @param values one for each of the drawing's marks
 */
@SuppressWarnings("ArrayRecordComponent")
public record Panel(String title, double[] values, View view, Palette palette, double low, double high) {
    /** The share of the values that may lie beyond each end of a scale, so that a few outliers do not flatten it. */
    private static final double TAIL = 0.01;

    /** What was removed is magnified if it would take up less than this share of its scale. */
    private static final double FAINT = 0.2;

    /**
     * Returns the noisy, denoised and removed panels. The first two have the same scale. The third's is as wide but
     * centred on zero, unless its title says that it is magnified.
     */
    public static List<Panel> of(ShownSignal signal, Drawing drawing) {
        return of(List.of(signal), drawing);
    }

    /** Returns the same with scales that suit several signals, whose values follow one another. */
    public static List<Panel> of(List<ShownSignal> signals, Drawing drawing) {
        double[] noisy = shown(signals.stream().map(ShownSignal::noisy), drawing);
        double[] denoised = shown(signals.stream().map(ShownSignal::denoised), drawing);
        double[] removed = IntStream.range(0, noisy.length)
                .mapToDouble(i -> noisy[i] - denoised[i])
                .toArray();
        double[] range = range(DoubleStream.concat(Arrays.stream(noisy), Arrays.stream(denoised)));
        double half = range[1] / 2 - range[0] / 2;
        double magnification = magnification(removed, half);
        String third = magnification == 1 ? "Removed" : "Removed, magnified " + Text.number(magnification) + " times";
        return List.of(
                new Panel(
                        signals.get(0).quantity().rawTitle(),
                        noisy,
                        drawing.before(),
                        Palette.VALUES,
                        range[0],
                        range[1]),
                new Panel(
                        signals.get(0).quantity().denoisedTitle(),
                        denoised,
                        drawing.after(),
                        Palette.VALUES,
                        range[0],
                        range[1]),
                new Panel(
                        third,
                        removed,
                        drawing.after(),
                        Palette.DIFFERENCES,
                        -half / magnification,
                        half / magnification));
    }

    /** Returns the widths of the signals' intervals. The scale starts at zero, so like widths get like colours. */
    public static Panel ofWidths(String title, List<ShownSignal> signals, Drawing drawing) {
        double[] widths = shown(signals.stream().map(ShownSignal::intervalWidths), drawing);
        return new Panel(title, widths, drawing.after(), Palette.WIDTHS, 0, range(Arrays.stream(widths))[1]);
    }

    /** Returns the colour of a mark in full light. */
    public int color(int mark) {
        return Double.isNaN(values[mark]) ? Palette.MISSING : palette.at((values[mark] - low) / (high - low));
    }

    /** Returns the numbers at the start, middle and end of the scale. */
    public List<String> ticks() {
        return DoubleStream.of(low, low / 2 + high / 2, high)
                .mapToObj(tick -> Text.number(tick, high - low))
                .toList();
    }

    private static double[] shown(Stream<double[]> signals, Drawing drawing) {
        return signals.flatMapToDouble(
                        values -> Arrays.stream(drawing.vertices()).mapToDouble(v -> values[v]))
                .toArray();
    }

    private static double[] range(DoubleStream values) {
        double[] sorted = values.filter(Double::isFinite).sorted().toArray();
        if (sorted.length == 0) {
            return new double[] {0, 1};
        }
        int last = sorted.length - 1;
        int tail = (int) (TAIL * sorted.length);
        if (sorted[tail] < sorted[last - tail]) {
            return new double[] {sorted[tail], sorted[last - tail]};
        }
        double padding = sorted[0] < sorted[last] ? 0 : sorted[0] == 0 ? 1 : Math.abs(sorted[0]) / 2;
        return new double[] {sorted[0] - padding, sorted[last] + padding};
    }

    /** Returns 1, or the largest of 5, 10, 20, 50 and so on that keeps what was removed within the scale. */
    private static double magnification(double[] removed, double half) {
        double[] sizes = Arrays.stream(removed)
                .filter(Double::isFinite)
                .map(Math::abs)
                .sorted()
                .toArray();
        double size = sizes.length == 0 ? 0 : sizes[sizes.length - 1 - (int) (TAIL * sizes.length)];
        if (!(size > 1e-9 * half && size < FAINT * half)) {
            return 1;
        }
        double room = half / size;
        double power = Math.pow(10, Math.floor(Math.log10(room)));
        return power * (room >= 5 * power ? 5 : room >= 2 * power ? 2 : 1);
    }
}

package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.content.Quantity;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * One of a signal's pictures, with its colour scale.
 *
 * @param layer what it shows, by the name that the page's script knows
 * @param values one for each vertex that is shown. Those of several signals follow one another
 */
@SuppressWarnings("ArrayRecordComponent")
public record Panel(String layer, String title, double[] values, Palette palette, double low, double high) {
    /** The share of the values that may lie beyond each end of a scale, so that a few outliers do not flatten it. */
    private static final double TAIL = 0.01;

    /** What was removed is magnified if it would take up less than this share of its scale. */
    private static final double FAINT = 0.2;

    /**
     * Returns the noisy, denoised and removed panels, with scales that suit all the signals. The first two have the
     * same scale. The third's is as wide but centred on zero, unless its title says that it is magnified.
     */
    public static List<Panel> of(List<ShownSignal> signals, int[] vertices) {
        Quantity quantity = signals.get(0).quantity();
        Panel denoised = ofValues(quantity.denoisedTitle(), signals, vertices);
        double[] noisy = shown(signals.stream().map(ShownSignal::noisy), vertices);
        double[] removed = signals.stream()
                .flatMapToDouble(signal -> Arrays.stream(vertices).mapToDouble(signal::removed))
                .toArray();
        double half = denoised.high / 2 - denoised.low / 2;
        double magnification = magnification(removed, half);
        String third = magnification == 1 ? "Removed" : "Removed, magnified " + Text.number(magnification) + " times";
        return List.of(
                new Panel("noisy", quantity.rawTitle(), noisy, denoised.palette, denoised.low, denoised.high),
                denoised,
                new Panel("removed", third, removed, Palette.DIFFERENCES, -half / magnification, half / magnification));
    }

    /** Returns the denoised values, on a scale that suits the noisy ones too. Bad readings do not stretch it. */
    public static Panel ofValues(String title, List<ShownSignal> signals, int[] vertices) {
        double[] denoised = shown(signals.stream().map(ShownSignal::denoised), vertices);
        double[] range = range(Arrays.stream(shown(
                signals.stream()
                        .flatMap(signal ->
                                Stream.of(signal.noisy(), signal.denoised()).map(signal::withoutSetAside)),
                vertices)));
        if (signals.stream().allMatch(signal -> signal.quantity() == Quantity.ANGLES)) {
            double turn = signals.stream().mapToDouble(ShownSignal::turn).max().orElseThrow();
            double start = Arrays.stream(denoised).anyMatch(angle -> angle < 0) ? -turn / 2 : 0;
            return new Panel("denoised", title, denoised, Palette.ANGLES, start, start + turn);
        }
        return new Panel("denoised", title, denoised, Palette.VALUES, range[0], range[1]);
    }

    /** Returns the widths of the signals' intervals. The scale starts at zero, so like widths get like colours. */
    public static Panel ofWidths(String title, List<ShownSignal> signals, int[] vertices) {
        double[] widths = shown(signals.stream().map(ShownSignal::intervalWidths), vertices);
        return new Panel("width", title, widths, Palette.WIDTHS, 0, range(Arrays.stream(widths))[1]);
    }

    /** Returns the probabilities of lying above a line. An even chance is grey. */
    public static Panel ofChances(String title, List<ShownSignal> signals, int[] vertices) {
        double[] chances = shown(signals.stream().flatMap(signal -> signal.result().exceedance().stream()), vertices);
        return new Panel("chance", title, chances, Palette.DIFFERENCES, 0, 1);
    }

    /** Returns the view that it is painted on, which differs for a mesh whose shape was denoised. */
    public View viewIn(Drawing drawing) {
        return layer.equals("noisy") ? drawing.before() : drawing.after();
    }

    /** Returns the colour of a mark in full light. */
    public int color(int mark) {
        return Double.isNaN(values[mark]) ? Palette.MISSING : palette.at((values[mark] - low) / (high - low));
    }

    /** Returns the numbers at the start, middle and end of the scale. */
    public List<String> ticks() {
        return DoubleStream.of(low, low / 2 + high / 2, high)
                .mapToObj(tick -> layer.equals("chance") ? Math.round(100 * tick) + "%" : Text.number(tick, high - low))
                .toList();
    }

    private static double[] shown(Stream<double[]> signals, int[] vertices) {
        return signals.flatMapToDouble(values -> Arrays.stream(vertices).mapToDouble(v -> values[v]))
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

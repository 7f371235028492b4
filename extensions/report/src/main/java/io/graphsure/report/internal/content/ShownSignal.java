package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A signal before and after denoising, in the unit that a report shows. No array is copied. */
public final class ShownSignal {
    private static final int LONGEST_NAME = 200;

    /** The share of a value, and of the typical change, that lies beyond the digits that a page shows. */
    private static final double UNSEEN = 1e-4;

    private final String name;
    private final double[] noisy;
    private final double[] denoised;
    private final DenoiseResult result;

    /** The counts and their exposures, or nothing. */
    private final List<double[]> events;

    /** What the result's figures are multiplied by. */
    private final double factor;

    private final Quantity quantity;
    private final double turn;

    /** Takes values as they are to be shown. A name that would swamp the page is shortened. */
    public ShownSignal(String name, double[] noisy, double[] denoised, DenoiseResult result) {
        this(name, noisy, denoised, result, List.of(), 1);
    }

    private ShownSignal(
            String name,
            double[] noisy,
            double[] denoised,
            DenoiseResult result,
            List<double[]> events,
            double factor) {
        this.name = Text.shorten(name, LONGEST_NAME);
        this.noisy = noisy;
        this.denoised = denoised;
        this.result = result;
        this.events = events;
        this.factor = factor;
        quantity = Quantity.of(result, !events.isEmpty());
        turn = quantity == Quantity.ANGLES ? turnOf(noisy, denoised) : 0;
    }

    /** Takes a copy of values as they were read. Markers of missing values become NaN. */
    public static ShownSignal of(String name, double[] read, DenoiseResult result) {
        return new ShownSignal(name, without(read, result.missing()), result.values(), result);
    }

    /** Takes copies of counts and their exposures, and works out the raw rates on the scale of the result. */
    public static ShownSignal ofRates(String name, double[] read, double[] exposure, DenoiseResult result) {
        double per = RateUnit.per(result.provenance());
        double[] counts = without(read, result.missing());
        double[] rates = new double[counts.length];
        Arrays.setAll(rates, v -> exposure[v] > 0 ? per * (counts[v] / exposure[v]) : Double.NaN);
        return new ShownSignal(name, rates, result.values(), result, List.of(counts, exposure.clone()), 1);
    }

    /** Takes a result at places that have no readings. */
    public static ShownSignal ofPrediction(String name, DenoiseResult result) {
        double[] values = result.values();
        return new ShownSignal(name, values, values, result);
    }

    /** Returns this signal in a smaller unit. */
    ShownSignal times(double scale) {
        return scale == 1
                ? this
                : new ShownSignal(name, scaled(noisy, scale), scaled(denoised, scale), result, events, factor * scale);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the values before denoising, with NaN for those that are missing. */
    public double[] noisy() {
        return noisy;
    }

    /** Returns the values after denoising. */
    public double[] denoised() {
        return denoised;
    }

    /** Returns the result, whose figures are in its own unit. */
    public DenoiseResult result() {
        return result;
    }

    /** Returns what the values are. */
    public Quantity quantity() {
        return quantity;
    }

    /** Returns the size of a whole turn for angles, and otherwise 0. */
    public double turn() {
        return turn;
    }

    /** Returns what was taken away at a vertex, or NaN if it had no value. An angle goes the shorter way round. */
    public double removed(int vertex) {
        double difference = noisy[vertex] - denoised[vertex];
        return turn == 0 ? difference : Math.IEEEremainder(difference, turn);
    }

    /** Returns the vertices whose readings were bad, and took no part. */
    public BitSet setAside() {
        BitSet vertices = new BitSet();
        Arrays.stream(result.outliers()).forEach(vertices::set);
        return vertices;
    }

    /** Returns whether the readings that were set aside were replaced, and not kept as they were. */
    public boolean isRefilled() {
        return Arrays.stream(result.filled()).anyMatch(setAside()::get);
    }

    /** Returns a copy of the noisy or the denoised values, with NaN where the reading was set aside. */
    public double[] withoutSetAside(double[] values) {
        return without(values, result.outliers());
    }

    /** Returns the vertices whose values went into the result. */
    public IntStream used() {
        BitSet setAside = setAside();
        return IntStream.range(0, noisy.length).filter(v -> !Double.isNaN(removed(v)) && !setAside.get(v));
    }

    /** Returns the root mean square of what was removed from the values that were used, or 0 if none was. */
    public double typicalChange() {
        return Math.sqrt(
                used().mapToDouble(v -> removed(v) * removed(v)).average().orElse(0));
    }

    /** Returns the estimated error, or NaN. */
    public double error() {
        return factor * result.estimatedRmse().orElse(Double.NaN);
    }

    /** Returns the lower and upper ends of the intervals, or nothing if there are none. */
    public List<double[]> interval() {
        return Stream.concat(result.lower().stream(), result.upper().stream())
                .map(end -> scaled(end, factor))
                .toList();
    }

    /** Returns the width of each interval, or NaN where there is none. An angle's may cross the start of the circle. */
    public double[] intervalWidths() {
        List<double[]> ends = interval();
        return IntStream.range(0, noisy.length)
                .mapToDouble(v -> ends.isEmpty() ? Double.NaN : ends.get(1)[v] - ends.get(0)[v])
                .map(width -> width < 0 ? width + turn : width)
                .toArray();
    }

    /** Returns each kind of value that a vertex has, under the name by which the page's script knows it. */
    public Map<String, double[]> layers() {
        Map<String, double[]> layers = new LinkedHashMap<>();
        layers.put("noisy", noisy);
        layers.put("denoised", denoised);
        List<double[]> ends = interval();
        if (!ends.isEmpty()) {
            layers.put("lower", ends.get(0));
            layers.put("upper", ends.get(1));
        }
        result.exceedance().ifPresent(chances -> layers.put("chance", chances));
        if (!events.isEmpty()) {
            layers.put("count", events.get(0));
            layers.put("exposure", events.get(1));
        }
        return layers;
    }

    /** Returns the bytes that a page needs for each value: those of a float, unless its rounding would show. */
    public int bytesPerValue() {
        double change = typicalChange();
        double detail = change > 0 ? change : spread();
        boolean shows = Stream.concat(Stream.of(noisy, denoised), interval().stream())
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> Math.abs((float) value - value) > UNSEEN * Math.min(Math.abs(value), detail));
        boolean losesEvents = events.stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value > 1 << 24);
        return shows || losesEvents ? Double.BYTES : Float.BYTES;
    }

    private double spread() {
        DoubleSummaryStatistics range =
                Arrays.stream(denoised).filter(Double::isFinite).summaryStatistics();
        return Math.max(0, range.getMax() - range.getMin());
    }

    /**
     * A result does not say whether its angles are degrees, so they are told from radians as the denoiser told them.
     */
    private static double turnOf(double[] noisy, double[] denoised) {
        boolean degrees = Stream.of(noisy, denoised)
                .flatMapToDouble(Arrays::stream)
                .anyMatch(angle -> Math.abs(angle) > 2 * Math.PI + 0.01);
        return degrees ? 360 : 2 * Math.PI;
    }

    private static double[] without(double[] values, int[] vertices) {
        double[] kept = values.clone();
        Arrays.stream(vertices).forEach(v -> kept[v] = Double.NaN);
        return kept;
    }

    private static double[] scaled(double[] values, double scale) {
        return Arrays.stream(values).map(value -> scale * value).toArray();
    }
}

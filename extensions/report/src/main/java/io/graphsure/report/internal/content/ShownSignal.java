package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A signal before and after denoising. */
@SuppressWarnings("ArrayRecordComponent")
public record ShownSignal(String name, double[] noisy, double[] denoised, DenoiseResult result) {
    private static final int LONGEST_NAME = 200;

    /** The share of a value, and of the typical change, that lies beyond the digits that a page shows. */
    private static final double UNSEEN = 1e-4;

    /** Shortens a name that would swamp the page. */
    public ShownSignal {
        name = Text.shorten(name, LONGEST_NAME);
    }

    /** Returns what the values are. */
    public Quantity quantity() {
        return Quantity.of(result);
    }

    /** Returns what was taken away at a vertex, or NaN if it had no value. */
    public double removed(int vertex) {
        return noisy[vertex] - denoised[vertex];
    }

    /** Returns the vertices whose values were set aside as gross errors. */
    public BitSet setAside() {
        BitSet vertices = new BitSet();
        Arrays.stream(result.outliers()).forEach(vertices::set);
        return vertices;
    }

    /** Returns the noisy values, with NaN for those that were set aside. */
    public double[] withoutGrossErrors() {
        double[] kept = noisy.clone();
        setAside().stream().forEach(v -> kept[v] = Double.NaN);
        return kept;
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

    /** Returns the lower and upper ends of the intervals, or nothing if there are none. */
    public List<double[]> interval() {
        return Stream.concat(result.lower().stream(), result.upper().stream()).toList();
    }

    /** Returns the width of each interval, or NaN where there is none. */
    public double[] intervalWidths() {
        List<double[]> ends = interval();
        return IntStream.range(0, noisy.length)
                .mapToDouble(v -> ends.isEmpty() ? Double.NaN : ends.get(1)[v] - ends.get(0)[v])
                .toArray();
    }

    /** Returns the noisy values, the denoised ones and the {@link #interval}. */
    public List<double[]> layers() {
        return Stream.concat(Stream.of(noisy, denoised), interval().stream()).toList();
    }

    /** Returns the bytes that a page needs for each value: those of a float, unless its rounding would show. */
    public int bytesPerValue() {
        double change = typicalChange();
        boolean shows = layers().stream()
                .flatMapToDouble(Arrays::stream)
                .anyMatch(value -> Math.abs((float) value - value) > UNSEEN * Math.min(Math.abs(value), change));
        return shows ? Double.BYTES : Float.BYTES;
    }
}

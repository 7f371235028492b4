package io.graphsure.frames;

import io.graphsure.core.spectral.Spectrum;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where the bands of {@link Frames#scales} lie. No one layout suits every signal. */
public enum ScaleLayout {
    /** Many narrow bands, down to the lowest frequencies: for smooth signals. */
    DEEP,
    /** A few broad bands, whose atoms are compact: for peaks and clusters. */
    WIDE,
    /** Bands in the upper part of the spectrum only: for fine detail. */
    SHALLOW;

    private static final double DEEP_RATIO = 2.5;
    private static final double WIDE_RATIO = 16;
    private static final double SHALLOW_RATIO = 2;

    /** Returns the ascending frequencies at which the bands peak. */
    double[] peaks(Spectrum spectrum) {
        // Below the tenth eigenvalue, or the lowest hundredth, a band would hold too few to judge.
        double low = spectrum.quantile(Math.min(0.01, 9.5 / spectrum.positiveCount()));
        return switch (this) {
            case DEEP -> geometric(low / DEEP_RATIO, DEEP_RATIO, spectrum).toArray();
            case WIDE -> fromZero(geometric(3 * low, WIDE_RATIO, spectrum));
            case SHALLOW -> fromZero(geometric(spectrum.quantile(0.5) / 2, SHALLOW_RATIO, spectrum));
        };
    }

    private static double[] fromZero(DoubleStream peaks) {
        return DoubleStream.concat(DoubleStream.of(0), peaks).toArray();
    }

    /** Returns at least two frequencies, from about {@code lowest} to the largest eigenvalue, about a ratio apart. */
    private static DoubleStream geometric(double lowest, double ratio, Spectrum spectrum) {
        double top = spectrum.largest();
        double span = top / Math.min(top / 2, Math.max(lowest, spectrum.resolution()));
        int steps = (int) Math.max(1, Math.round(StrictMath.log(span) / StrictMath.log(ratio)));
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> top * StrictMath.pow(span, (double) step / steps - 1));
    }
}

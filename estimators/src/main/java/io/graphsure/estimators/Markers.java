package io.graphsure.estimators;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The usual forms of the numbers that stand for a missing value. */
public final class Markers {
    /** Runs of one digit, the limits of the integer types, and the fill values of netCDF and of rasters. */
    private static final Pattern WELL_KNOWN = Pattern.compile(
            "-?(9+(\\.9+)?|9{2,}[0-8]|([1-8])\\3{3,})|-(888|777|666)|-?3276[78]|6553[45]|-?214748364[78]|4294967295|-?\\d{20,}");

    /** No negative number nearer to 0 is taken for a marker merely because all the rest are positive. */
    private static final double LEAST_NEGATIVE = -9;

    private static final double LEAST_SIZE = 99;

    /**
     * In ranges of the rest, the distance at which a number is a marker, and at which a positive one is that occurs
     * only once or twice.
     */
    private static final double APART = 0.5;

    private static final double FAR = 3;

    private Markers() {}

    /** Returns whether a finite number has such a form, also if single precision has cost it its last digits. */
    public static boolean isWellKnown(double value) {
        return Stream.of(BigDecimal.valueOf(value), new BigDecimal(value, new MathContext(7)))
                .limit(value == (float) value ? 2 : 1)
                .anyMatch(number -> WELL_KNOWN
                        .matcher(number.stripTrailingZeros().toPlainString())
                        .matches());
    }

    /**
     * Returns whether a finite number has such a form and lies well outside the range of the real values. A lone 99 may
     * be a true peak.
     */
    public static boolean isMarker(double value, boolean recurs, double least, double most) {
        double needed = recurs || value < 0 ? APART : value <= LEAST_SIZE ? Double.POSITIVE_INFINITY : FAR;
        boolean outside =
                Math.abs(value) >= LEAST_SIZE && Math.max(least - value, value - most) > needed * (most - least);
        return (outside || (value <= LEAST_NEGATIVE && least >= 0)) && isWellKnown(value);
    }
}

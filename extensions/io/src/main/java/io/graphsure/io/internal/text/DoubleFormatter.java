package io.graphsure.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Writes doubles with 15 digits or fewer if those read back exactly, and otherwise with 16 or 17.
 *
 * <p>The value is scaled to a 17-digit number in double-double arithmetic, which is good to about 1e-14 of the last
 * digit. A shorter rounding is taken when it lies nearer than half the gap to the next double. That half gap is at
 * least 0.55 of the last digit, so 17 digits always do. Not thread-safe.
 */
final class DoubleFormatter {
    /** The most bytes that a number takes. */
    static final int LONGEST = 26;

    private static final int DIGITS = 17;
    private static final int WIDEST_SCALE = 280;
    private static final double SPLITTER = 0x1p27 + 1;
    private static final double SAFE_HALF = 0.5 - 1e-9;

    private final double[] highs = new double[2 * WIDEST_SCALE];
    private final double[] lows = new double[2 * WIDEST_SCALE];
    private final byte[] digits = new byte[DIGITS + 2];

    /** Writes a finite value, and returns where it ends. */
    int format(double value, char mark, byte[] into, int offset) {
        int at = offset;
        if (Double.doubleToRawLongBits(value) < 0) {
            into[at++] = '-';
        }
        double magnitude = Math.abs(value);
        if (magnitude < 1e15 && magnitude == Math.rint(magnitude)) {
            return layOut((long) magnitude, 0, mark, into, at);
        }
        if (magnitude < 1e-250 || magnitude > 1e250) {
            BigDecimal decimal = BigDecimal.valueOf(magnitude).round(new MathContext(DIGITS + 1));
            return layOut(decimal.unscaledValue().longValueExact(), -decimal.scale(), mark, into, at);
        }
        int scale = DIGITS - 1 - (int) Math.floor(Math.getExponent(magnitude) * 0.3010299956639812);
        if (magnitude * power(scale) >= 1e17) {
            scale--;
        }
        return layOut(significand(magnitude, scale), -scale, mark, into, at);
    }

    private long significand(double magnitude, int scale) {
        double power = power(scale);
        double product = magnitude * power;
        double rest = roundingError(magnitude, power, product) + magnitude * lows[scale + WIDEST_SCALE];
        long nearest = (long) product + (long) Math.rint(rest);
        double fraction = rest - Math.rint(rest);
        double reach = SAFE_HALF * (magnitude - Math.nextDown(magnitude)) * power;
        for (int unit = 100; unit > 1; unit /= 10) {
            long below = nearest - nearest % unit;
            long rounded = nearest - below + fraction > unit / 2.0 ? below + unit : below;
            if (Math.abs(rounded - nearest - fraction) < reach) {
                return rounded;
            }
        }
        return nearest;
    }

    /** Dekker's exact product, since Math.fma is very slow where the processor lacks it. */
    private static double roundingError(double a, double b, double product) {
        double aHigh = SPLITTER * a - (SPLITTER * a - a);
        double bHigh = SPLITTER * b - (SPLITTER * b - b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
    }

    private double power(int scale) {
        int slot = scale + WIDEST_SCALE;
        if (highs[slot] == 0) {
            BigDecimal exact = BigDecimal.ONE.scaleByPowerOfTen(scale);
            highs[slot] = exact.doubleValue();
            lows[slot] = exact.subtract(new BigDecimal(highs[slot])).doubleValue();
        }
        return highs[slot];
    }

    /** Fills the end of the digits, and returns where they start. Two int halves divide faster than one long. */
    private int spell(long significand) {
        int high = (int) (significand / 1_000_000_000);
        int low = (int) (significand - high * 1_000_000_000L);
        int first = digits.length;
        for (; high > 0 ? first > digits.length - 9 : low > 0 || first == digits.length; low /= 10) {
            digits[--first] = (byte) ('0' + low % 10);
        }
        for (; high > 0; high /= 10) {
            digits[--first] = (byte) ('0' + high % 10);
        }
        return first;
    }

    private int layOut(long significand, int exponent, char mark, byte[] into, int offset) {
        int first = spell(significand);
        int wholeDigits = digits.length - first + exponent;
        int end = digits.length;
        while (end > first + 1 && digits[end - 1] == '0') {
            end--;
        }
        boolean scientific = wholeDigits < -3 || wholeDigits > 15;
        int markAt = first + (scientific ? 1 : wholeDigits);
        int at = offset;
        for (int place = Math.min(first, markAt - 1); place < Math.max(end, markAt); place++) {
            if (place == markAt) {
                into[at++] = (byte) mark;
            }
            into[at++] = place >= first && place < end ? digits[place] : (byte) '0';
        }
        if (!scientific) {
            return at;
        }
        into[at++] = 'e';
        into[at++] = (byte) (wholeDigits > 0 ? '+' : '-');
        return layOut(Math.abs(wholeDigits - 1), 0, mark, into, at);
    }
}

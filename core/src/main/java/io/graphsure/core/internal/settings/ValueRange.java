package io.graphsure.core.internal.settings;

import io.graphsure.core.exception.InvalidInputException;
import java.io.Serializable;

/**
 * What values a signal takes: how they enter the method and how estimates leave it.
 *
 * @param counts whether to work on Anscombe's 2 sqrt(x + 3/8), in which Poisson noise has a variance close to 1
 */
public record ValueRange(boolean counts, double least, double most, boolean keepMissing) implements Serializable {
    /** Leaves room for the squares and fourth powers that rules form. */
    public static final double LARGEST = 1e60;

    private static final double ANSCOMBE_OF_ZERO = 2 * Math.sqrt(3.0 / 8);

    /** Refuses a noise level out of range. */
    public static void requireSigma(double sigma) {
        if (!(sigma >= 0 && sigma <= LARGEST)) {
            throw new InvalidInputException("Sigma must be from 0 to 1e60, but was " + sigma + ".");
        }
    }

    /** Says what is wrong with a value out of range. */
    public static String complaint(boolean counts, String value) {
        String rule = counts ? "a count from 0 to 1e60" : "from -1e60 to 1e60, or NaN if it is missing";
        return "a value must be " + rule + ", but was " + value + ".";
    }

    /** Checks a signal, and returns it on the scale where its noise is additive. That may be the same array. */
    public double[] enter(double[] signal, int index) {
        double[] entered = counts ? new double[signal.length] : signal;
        for (int v = 0; v < signal.length; v++) {
            if (Math.abs(signal[v]) > LARGEST || (counts && signal[v] < 0)) {
                throw new InvalidInputException(
                        "Signal " + index + ", vertex " + v + ": " + complaint(counts, Double.toString(signal[v])));
            }
            if (counts) {
                entered[v] = 2 * Math.sqrt(signal[v] + 3.0 / 8);
            }
        }
        return entered;
    }

    /**
     * Returns an estimate on the signal's own scale. Squaring back would be biased, so counts use the closed form of
     * the exact unbiased inverse (Makitalo and Foi, 2011), as far as noise was in fact averaged away.
     *
     * @param sigma the noise level on Anscombe's scale, 1 for Poisson counts
     */
    public double leave(double estimate, double sigma) {
        if (!counts) {
            return estimate;
        }
        double d = Math.max(ANSCOMBE_OF_ZERO, estimate);
        double bias = 0.25 + Math.sqrt(1.5) * (0.25 / d + 0.625 / (d * d * d)) - 1.375 / (d * d);
        return Math.max(0, d * d / 4 - 3.0 / 8 + Math.min(1, sigma * sigma) * bias);
    }

    /** Returns the squared slope of {@link #leave}, which converts a squared error to the signal's scale. */
    public double squaredSlope(double estimate) {
        return counts ? estimate * estimate / 4 : 1;
    }

    public double clip(double value) {
        return value < least ? least : value > most ? most : value;
    }
}

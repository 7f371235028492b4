package io.graphsure.frames;

import io.graphsure.core.spectral.Kernel;

/**
 * The shape in which one band of a partition of unity hands over to the next. Smoother ones suit polynomials better.
 */
public enum Window {
    /** A straight line, as in the paper. Its square root has an infinite slope. */
    LINEAR,
    /** A squared sine, whose square root has a corner. */
    SINE,
    /** Meyer's squared sine of a polynomial of degree 7, whose square root has three derivatives. */
    MEYER,
    /** A squared sine of a squared sine, whose square root has one derivative. */
    ITERATED_SINE,
    /** A ratio of exponentials, with derivatives of every order. */
    SMOOTH;

    /** Returns the function that is 1 up to {@code start}, falls in this shape, and is 0 from {@code end}. */
    Kernel lowPass(double start, double end) {
        return x -> x <= start ? 1 : x >= end ? 0 : rise((end - x) / (end - start));
    }

    private double rise(double t) {
        return switch (this) {
            case LINEAR -> t;
            case SINE -> squaredSine(t);
            case MEYER -> squaredSine(t * t * t * t * (35 + t * (-84 + t * (70 - 20 * t))));
            case ITERATED_SINE -> squaredSine(squaredSine(t));
            case SMOOTH -> 1 / (1 + StrictMath.exp(1 / t - 1 / (1 - t)));
        };
    }

    private static double squaredSine(double t) {
        double sine = StrictMath.sin(Math.PI / 2 * t);
        return sine * sine;
    }
}

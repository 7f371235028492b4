package io.graphsure.core.transform;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The coefficients of one signal, in bands that may differ in size. Bands run from coarse to fine.
 *
 * <p>This is a view of arrays, not a copy: at a million vertices, copies would cost more than the arithmetic. Treat
 * coefficients that you are handed as read-only, and return new ones. The arithmetic takes linear time.
 */
public final class Coefficients {
    private final double[][] bands;

    private Coefficients(double[][] bands) {
        this.bands = bands;
    }

    /** Wraps the given bands without copying them. */
    public static Coefficients of(double[]... bands) {
        return new Coefficients(bands.clone());
    }

    /** Wraps the arrays that a function returns for each band. */
    public static Coefficients of(int bandCount, IntFunction<double[]> band) {
        double[][] bands = new double[bandCount][];
        Arrays.setAll(bands, band);
        return new Coefficients(bands);
    }

    /** Returns zeros in the shape of a transform's coefficients. */
    public static Coefficients zeros(Transform transform) {
        return of(transform.bandCount(), band -> new double[transform.bandSize(band)]);
    }

    /** Returns the number of bands. */
    public int bandCount() {
        return bands.length;
    }

    /** Returns the array behind a band, not a copy. */
    public double[] band(int band) {
        return bands[band];
    }

    /**
     * Checks that these have the bands of a transform, as a synthesis should before it starts.
     *
     * @throws InvalidInputException if the number of bands or the size of one differs
     */
    public void requireShapeOf(Transform transform) {
        if (!hasShape(transform.bandCount(), transform::bandSize)) {
            int[] sizes = IntStream.range(0, transform.bandCount())
                    .map(transform::bandSize)
                    .toArray();
            throw new InvalidInputException("The transform has bands of the sizes " + Arrays.toString(sizes)
                    + ", but the coefficients have " + sizes() + ".");
        }
    }

    private void requireShapeOf(Coefficients other) {
        if (!hasShape(other.bands.length, band -> other.bands[band].length)) {
            throw new IllegalArgumentException(
                    "Bands of the sizes " + sizes() + " and " + other.sizes() + " do not match.");
        }
    }

    private boolean hasShape(int bandCount, IntUnaryOperator bandSize) {
        return bands.length == bandCount
                && IntStream.range(0, bandCount).allMatch(band -> bands[band].length == bandSize.applyAsInt(band));
    }

    private List<Integer> sizes() {
        return Arrays.stream(bands).map(band -> band.length).toList();
    }

    /** Returns the inner product with coefficients of the same shape. */
    public double dot(Coefficients other) {
        other.requireShapeOf(this);
        double sum = 0;
        for (int band = 0; band < bands.length; band++) {
            double[] left = bands[band];
            double[] right = other.bands[band];
            for (int i = 0; i < left.length; i++) {
                sum += left[i] * right[i];
            }
        }
        return sum;
    }

    /** Returns {@code this + factor * other} for coefficients of the same shape, in new arrays. */
    public Coefficients plus(double factor, Coefficients other) {
        other.requireShapeOf(this);
        return of(bands.length, band -> {
            double[] left = bands[band];
            double[] right = other.bands[band];
            double[] sum = new double[left.length];
            for (int i = 0; i < sum.length; i++) {
                sum[i] = left[i] + factor * right[i];
            }
            return sum;
        });
    }

    /** Returns the sum of all coefficients. */
    public double sum() {
        double sum = 0;
        for (double[] band : bands) {
            for (double value : band) {
                sum += value;
            }
        }
        return sum;
    }
}

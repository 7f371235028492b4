package io.graphsure.tables.internal.dense;

import io.graphsure.core.execution.RecentValues;
import java.util.stream.IntStream;

/**
 * The orthonormal cosine transform (DCT-II) of each row, which is the Fourier transform on the path of times. It is a
 * dense product: rows are short, of any length, and often needed in one band alone. Thread-safe.
 *
 * <p>JTransforms is up to four times faster for a whole spectrum of a round length, but slower for one band, for a prime
 * length and for a short one. */
public final class Cosines {
    /** A table's blocks of time have two lengths at most. */
    private static final RecentValues<Integer, Cosines> RECENT = new RecentValues<>(2, Cosines::new);

    private final double[][] byFrequency;
    private final double[][] byTime;

    private Cosines(int length) {
        double[] circle = IntStream.range(0, 4 * length)
                .mapToDouble(i -> StrictMath.cos(Math.PI * i / (2 * length)))
                .toArray();
        byFrequency = new double[length][length];
        for (int k = 0; k < length; k++) {
            double norm = Math.sqrt((k == 0 ? 1.0 : 2.0) / length);
            for (int t = 0; t < length; t++) {
                byFrequency[k][t] = norm * circle[k * (2 * t + 1) % circle.length];
            }
        }
        byTime = Matrices.transpose(byFrequency);
    }

    /** Returns the transform for rows as long as these. */
    public static Cosines forRows(double[][] rows) {
        return RECENT.get(rows[0].length);
    }

    public double[][] transform(double[][] rows) {
        return transform(rows, 0, byTime.length);
    }

    /** Returns a range of frequencies, with zeros elsewhere. */
    public double[][] transform(double[][] rows, int first, int end) {
        double[][] spectra = new double[rows.length][byTime.length];
        Matrices.addProduct(rows, byTime, 0, byTime.length, spectra, first, end);
        return spectra;
    }

    public double[][] inverse(double[][] spectra) {
        return inverse(spectra, 0, byTime.length);
    }

    /** Returns the rows made of a range of frequencies. */
    public double[][] inverse(double[][] spectra, int first, int end) {
        double[][] rows = new double[spectra.length][byTime.length];
        Matrices.addProduct(spectra, byFrequency, first, end, rows, 0, byTime.length);
        return rows;
    }
}

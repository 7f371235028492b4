package io.graphsure.tables.internal.dense;

import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.pipeline.Cells;
import java.util.stream.IntStream;

/**
 * The orthonormal cosine transform (DCT-II) of each row, which is the Fourier transform on the path of times. Even
 * frequencies are symmetric in time and odd ones antisymmetric, so it is two dense products of half the length.
 * Thread-safe.
 *
 * <p>JTransforms is faster for a whole spectrum of a round length, but slower for one band, for a prime length and for
 * a short one.
 */
public final class Cosines {
    /** A table's blocks of time have two lengths at most. */
    private static final RecentValues<Integer, Cosines> RECENT = new RecentValues<>(2, Cosines::new);

    private final int length;
    private final int half;

    /** For the even and for the odd frequencies, their values at the first half of the times. */
    private final double[][][] byFrequency = new double[2][][];

    private final double[][][] byTime = new double[2][][];

    private Cosines(int length) {
        this.length = length;
        half = (length + 1) / 2;
        double[] circle = IntStream.range(0, 4 * length)
                .mapToDouble(i -> StrictMath.cos(Math.PI * i / (2 * length)))
                .toArray();
        for (int parity = 0; parity < 2; parity++) {
            int odd = parity;
            byFrequency[odd] = Cells.columns(
                    half,
                    half,
                    (j, t) -> Math.sqrt((2 * j + odd == 0 ? 1.0 : 2.0) / length)
                            * circle[(2 * j + odd) * (2 * t + 1) % circle.length]);
            byTime[odd] = Matrices.transpose(byFrequency[odd]);
        }
    }

    /** Returns the transform for rows as long as these. */
    public static Cosines forRows(double[][] rows) {
        return RECENT.get(rows[0].length);
    }

    public double[][] transform(double[][] rows) {
        return transform(rows, 0, length);
    }

    /** Returns a range of frequencies, with zeros elsewhere. */
    public double[][] transform(double[][] rows, int first, int end) {
        double[][] spectra = new double[rows.length][length];
        double[][] folded = new double[rows.length][half];
        for (int odd = 0; odd < 2; odd++) {
            for (int i = 0; i < rows.length; i++) {
                for (int t = 0; t < half; t++) {
                    folded[i][t] = rows[i][t] + (2 * t + 1 == length ? 0 : (1 - 2 * odd) * rows[i][length - 1 - t]);
                }
            }
            double[][] own = new double[rows.length][half];
            Matrices.addProduct(folded, byTime[odd], 0, half, own, (first + 1 - odd) / 2, (end + 1 - odd) / 2);
            for (int i = 0; i < rows.length; i++) {
                for (int k = first + (first + odd) % 2; k < end; k += 2) {
                    spectra[i][k] = own[i][k / 2];
                }
            }
        }
        return spectra;
    }

    public double[][] inverse(double[][] spectra) {
        return inverse(spectra, 0, length);
    }

    /** Returns the rows made of a range of frequencies. */
    public double[][] inverse(double[][] spectra, int first, int end) {
        double[][] own = new double[spectra.length][half];
        double[][][] halves = new double[2][spectra.length][half];
        for (int odd = 0; odd < 2; odd++) {
            for (int i = 0; i < spectra.length; i++) {
                for (int k = first + (first + odd) % 2; k < end; k += 2) {
                    own[i][k / 2] = spectra[i][k];
                }
            }
            Matrices.addProduct(
                    own, byFrequency[odd], (first + 1 - odd) / 2, (end + 1 - odd) / 2, halves[odd], 0, half);
        }
        double[][] rows = new double[spectra.length][length];
        for (int i = 0; i < rows.length; i++) {
            for (int t = 0; t < half; t++) {
                rows[i][length - 1 - t] = halves[0][i][t] - halves[1][i][t];
                rows[i][t] = halves[0][i][t] + halves[1][i][t];
            }
        }
        return rows;
    }
}

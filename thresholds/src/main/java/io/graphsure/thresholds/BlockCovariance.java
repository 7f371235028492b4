package io.graphsure.thresholds;

import io.graphsure.core.execution.Heap;
import io.graphsure.core.noise.CoefficientNoise;
import java.util.Arrays;

/**
 * The covariances of the noise within each block, which the divergence of a block rule needs in full. They are stored
 * if they fit in memory, and otherwise measured again for each use.
 */
final class BlockCovariance {
    private final CoefficientNoise noise;
    private final Blocks[] bands;

    /** For each band, the lower triangles of its blocks one after another; or no bands, if they are not stored. */
    private final double[][] triangles;

    BlockCovariance(CoefficientNoise noise, Blocks[] bands, boolean stored) {
        this.noise = noise;
        this.bands = bands;
        triangles = new double[stored ? bands.length : 0][];
        Arrays.setAll(triangles, band -> new double[Math.toIntExact(bands[band].pairCount())]);
        if (stored) {
            noise.forEachProbe(probe -> {
                for (int band = 0; band < bands.length; band++) {
                    addProducts(bands[band], probe.band(band), triangles[band]);
                }
            });
        }
    }

    static BlockCovariance of(CoefficientNoise noise, Blocks[] bands) {
        long pairs = Arrays.stream(bands).mapToLong(Blocks::pairCount).sum();
        return new BlockCovariance(noise, bands, pairs < Integer.MAX_VALUE && Heap.fits(4.0 * Double.BYTES * pairs));
    }

    private static void addProducts(Blocks blocks, double[] values, double[] triangle) {
        int at = 0;
        for (int block = 0; block < blocks.count(); block++) {
            for (int k = 0; k < blocks.size(block); k++) {
                double value = values[blocks.member(block, k)];
                for (int l = 0; l <= k; l++) {
                    triangle[at++] += value * values[blocks.member(block, l)];
                }
            }
        }
    }

    /** Returns c* Cov c for each block of a band. */
    double[] quadraticForms(int band, double[] values) {
        Blocks blocks = bands[band];
        double[] forms = new double[blocks.count()];
        if (triangles.length == 0) {
            noise.forEachProbe(probe -> {
                double[] dots = blocks.dots(probe.band(band), values);
                Arrays.setAll(forms, block -> forms[block] + dots[block] * dots[block]);
            });
            return forms;
        }
        int at = 0;
        for (int block = 0; block < forms.length; block++) {
            for (int k = 0; k < blocks.size(block); k++) {
                double value = values[blocks.member(block, k)];
                for (int l = 0; l <= k; l++) {
                    forms[block] += (l < k ? 2 : 1) * triangles[band][at++] * value * values[blocks.member(block, l)];
                }
            }
        }
        return forms;
    }
}

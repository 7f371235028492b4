package io.graphsure.tables.internal.shrink;

import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import io.graphsure.tables.internal.dense.SpikedModel;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Wiener's gains, for coefficients whose noise has a known variance. Each method returns new arrays. */
final class WienerGains {
    private WienerGains() {}

    /** Shrinks by the power of the noisy coefficients, and a little further, since chance raises some of it. */
    static double[][] byOwnPower(double[][] coefficients, double[][] powers, double variance) {
        return shrink(coefficients, powers, power -> {
            double gain = power > variance ? 1 - variance / power : 0;
            return gain * (0.7 + 0.3 * gain);
        });
    }

    /** Shrinks by the power of a pilot's coefficients, which stands for the signal's. */
    static double[][] byPilotPower(double[][] coefficients, double[][] powers, double variance) {
        return shrink(coefficients, powers, power -> power > 0 ? power / (power + variance) : 0);
    }

    private static double[][] shrink(double[][] coefficients, double[][] powers, DoubleUnaryOperator gain) {
        double[][] shrunk = Matrices.copy(coefficients);
        for (int i = 0; i < shrunk.length; i++) {
            for (int j = 0; j < shrunk[i].length; j++) {
                shrunk[i][j] *= gain.applyAsDouble(powers[i][j]);
            }
        }
        return shrunk;
    }

    /** Projects rows on their principal axes, shrinks each as the model says, and returns them. */
    static double[][] byEigenvalues(double[][] rows, double samples, SpikedModel model) {
        PrincipalAxes axes = PrincipalAxes.ofRows(rows, samples).above(model.edge());
        double[][] coordinates = axes.project(rows);
        for (int k = 0; k < coordinates.length; k++) {
            double gain = model.gain(axes.variances()[k]);
            double[] row = coordinates[k];
            Arrays.setAll(row, j -> gain * row[j]);
        }
        return axes.expand(coordinates);
    }
}

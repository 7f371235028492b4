package io.graphsure.tables.internal.level;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An upper bound on the noise in a row or a column: what is left of its rough part once others like it have explained
 * what they can. A regression does not mind what units the others are in.
 *
 * @param deviation NaN if there are too few values
 * @param roughness the deviation before anything was explained
 * @param freedom the values less the regressors
 */
record NoiseBound(double deviation, double roughness, int freedom) {
    private static final int VALUES_PER_REGRESSOR = 5;
    private static final int FEWEST_VALUES = 6;

    /** Takes a line with NaN where it was not observed, and filled lines with the most promising first. */
    static NoiseBound of(double[] line, List<double[]> others) {
        int[] seen = IntStream.range(0, line.length)
                .filter(i -> !Double.isNaN(line[i]))
                .toArray();
        if (seen.length < FEWEST_VALUES) {
            return new NoiseBound(Double.NaN, Double.NaN, 0);
        }
        double[] left = at(line, seen);
        double roughness = Scatter.deviation(left);
        List<double[]> used = new ArrayList<>();
        for (double[] other : others.subList(0, Math.min(others.size(), seen.length / VALUES_PER_REGRESSOR))) {
            double[] fresh = at(other, seen);
            double before = Rows.dot(fresh, fresh);
            used.forEach(earlier -> Rows.add(-Rows.dot(earlier, fresh), earlier, fresh));
            double after = Rows.dot(fresh, fresh);
            if (after > 1e-12 * before) {
                Rows.scale(fresh, 1 / Math.sqrt(after));
                Rows.add(-Rows.dot(fresh, left), fresh, left);
                used.add(fresh);
            }
        }
        int freedom = seen.length - used.size();
        return new NoiseBound(Scatter.deviation(left) * Math.sqrt((double) seen.length / freedom), roughness, freedom);
    }

    private static double[] at(double[] line, int[] places) {
        return Arrays.stream(places).mapToDouble(i -> line[i]).toArray();
    }

    /**
     * Returns the standard error of the logarithm. Rough parts are correlated and clipped, which doubles its square.
     */
    double logError() {
        return Math.sqrt(1.0 / Math.max(1, freedom));
    }

    /** Returns the deviation and a standard error more. */
    double cautious() {
        return deviation * Math.exp(logError());
    }

    /** Returns the bound lowered to another estimate, if that is lower beyond doubt. */
    NoiseBound atMost(double other) {
        double cautious = other * Math.exp(2 * logError());
        return other > 0 && cautious < deviation
                ? new NoiseBound(cautious, Math.min(roughness, cautious * roughness / deviation), freedom)
                : this;
    }

    NoiseBound unexplained() {
        return new NoiseBound(roughness, roughness, freedom);
    }

    /**
     * Returns the bounds with none far more fully explained than is usual. Such a line was copied or interpolated from
     * the others, and shares their noise.
     */
    static List<NoiseBound> withoutCopies(List<NoiseBound> bounds) {
        double least = Scatter.median(bounds.stream()
                        .mapToDouble(bound -> bound.deviation / bound.roughness)
                        .toArray())
                / 2;
        return bounds.stream()
                .map(bound -> bound.deviation < least * bound.roughness
                        ? new NoiseBound(least * bound.roughness, bound.roughness, bound.freedom)
                        : bound)
                .toList();
    }
}

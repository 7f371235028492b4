package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.Arrays;

/** Applies a {@link ScalarRule} to whole bands. */
final class ScalarFamily implements ThresholdFamily {
    private final ScalarRule rule;
    private final Coefficients variances;
    private final Scaling scaling;

    ScalarFamily(ScalarRule rule, RuleContext context) {
        this.rule = rule;
        variances = context.noise().variances();
        scaling = context.scaling();
    }

    @Override
    public double[] shrink(int band, double[] values, double threshold) {
        double[] weights = variances.band(band);
        double[] shrunk = values.clone();
        for (int i = 0; threshold > 0 && i < values.length; i++) {
            double x = scaling.magnitude(values[i], weights[i]);
            if (x > 0 && x < Double.POSITIVE_INFINITY) {
                shrunk[i] *= rule.apply(x, threshold) / x;
            }
        }
        return shrunk;
    }

    @Override
    public double divergence(int band, double[] values, double threshold) {
        if (!rule.isContinuous()) {
            return Double.NaN;
        }
        double[] weights = variances.band(band);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            if (weights[i] > 0) {
                double x = Math.max(Double.MIN_NORMAL, scaling.magnitude(values[i], weights[i]));
                sum += weights[i] * (threshold > 0 ? rule.slope(x, threshold) : 1);
            }
        }
        return sum;
    }

    @Override
    public double[] magnitudes(int band, double[] values) {
        double[] magnitudes = new double[values.length];
        Arrays.setAll(magnitudes, i -> scaling.magnitude(values[i], variances.band(band)[i]));
        return magnitudes;
    }
}

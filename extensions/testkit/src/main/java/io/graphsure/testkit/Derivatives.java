package io.graphsure.testkit;

import static io.graphsure.testkit.Clauses.require;

import io.graphsure.core.noise.CoefficientNoise;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.transform.Coefficients;
import java.util.List;
import java.util.function.DoubleFunction;

/** Holds what a rule says of its derivatives to finite differences. */
final class Derivatives {
    /** A threshold usually equals a coefficient. Moving this far towards 0 clears the kink by many steps. */
    private static final double CLEARANCE = 1e-6;

    private static final double STEP = 1e-8;
    private static final double SMALLEST_STEP = 1e-12;
    private static final int HALVINGS = 24;

    private Derivatives() {}

    static void requireSlope(ScalarRule rule) {
        double t = 1.7;
        for (double x = t / 50; x < 50 * t; x *= 1.07) {
            double step = 1e-6 * x;
            double measured = (rule.apply(x + step, t) - rule.apply(x - step, t)) / (2 * step);
            require(
                    Math.abs(rule.slope(x, t) - measured) <= 1e-4 * (1 + Math.abs(measured)),
                    "slope(%.4g, %.4g) must be the derivative of apply with respect to x, which is %.6g, but is %.6g."
                            + " With a wrong slope, SURE chooses wrong thresholds.",
                    x,
                    t,
                    measured,
                    rule.slope(x, t));
        }
        double below = rule.slope(t * (1 - STEP), t);
        require(
                Math.abs(rule.slope(t, t) - below) <= 1e-4 * (1 + Math.abs(below)),
                "slope(t, t) must be the slope just below the threshold, %.6g, but is %.6g. The search tries"
                        + " thresholds that equal coefficients, so write x > t and not x >= t.",
                below,
                rule.slope(t, t));
    }

    static void requireDivergence(Shrinkage shrinkage, Coefficients fitted, CoefficientNoise noise) {
        if (shrinkage.divergence().isEmpty()) {
            return;
        }
        Coefficients near = Signals.times(1 - CLEARANCE, fitted);
        // The clearance is relative, so a small threshold needs a small step.
        double step = STEP
                * shrinkage.thresholds().stream()
                        .mapToDouble(FittedThreshold::value)
                        .filter(threshold -> threshold > 0)
                        .map(threshold -> Math.max(threshold, SMALLEST_STEP / STEP))
                        .reduce(1, Math::min);
        double[] measured = {0};
        noise.forEachProbe(probe -> {
            List<Coefficients> ends = shrinkage.applyAll(List.of(near.plus(step, probe), near.plus(-step, probe)));
            measured[0] += probe.dot(ends.get(0).plus(-1, ends.get(1))) / (2 * step);
        });
        double declared = shrinkage.divergence().getAsDouble();
        require(
                Math.abs(declared - measured[0]) <= 1e-3 * noise.variances().sum(),
                "The divergence must be the sum of Cov(i, j) dh_i/dc_j for sigma 1, which is %.6g by finite"
                        + " differences, but is %.6g. Weigh each slope by RuleContext.noise(), and count a coefficient"
                        + " at the threshold as removed. Or leave divergence() empty to have it measured.",
                measured[0],
                declared);
    }

    /** Follows h along a ray, into ever shorter stretches that are furthest from straight. Only a jump survives. */
    static void requireContinuity(Shrinkage shrinkage, Coefficients fitted) {
        DoubleFunction<double[]> h = factor -> Signals.flat(shrinkage.apply(Signals.times(factor, fitted)));
        double from = 0.3;
        double width = 1.1;
        for (int i = 0; i < HALVINGS; i++) {
            width /= 2;
            from += bend(h, from, width) >= bend(h, from + width, width) ? 0 : width;
        }
        double jump = Signals.distance(h.apply(from), h.apply(from + width));
        require(
                jump <= 1e-4 * Math.sqrt(fitted.dot(fitted)),
                "The rule jumps by %.3g between inputs that are all but equal, and Stein's estimate does not hold"
                        + " across a jump. Make it continuous, or return false from isContinuous().",
                jump);
    }

    private static double bend(DoubleFunction<double[]> h, double from, double width) {
        double[] ends = Signals.plus(h.apply(from), 1, h.apply(from + width));
        return Signals.distance(ends, Signals.times(2, h.apply(from + width / 2)));
    }
}

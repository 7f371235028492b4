package io.graphsure.thresholds;

import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.SureCurve;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.transform.Coefficients;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Fits the power law with several exponents, and keeps the one of least risk. */
record BestBeta(Threshold threshold) implements ThresholdRule {
    /** Beyond these the rule is nearly hard, and SURE varies so much that its minimum is mostly luck. */
    private static final List<Double> BETAS = List.of(1.0, 1.5, 2.0, 3.0, 4.0);

    @Override
    public Prepared prepare(RuleContext context) {
        return observation -> BETAS.stream()
                .map(beta -> {
                    Shrinkage fitted =
                            Rules.power(beta, threshold).prepare(context).fit(observation);
                    return new WithBeta(fitted, beta, risk(fitted, observation));
                })
                .min(Comparator.comparingDouble(WithBeta::risk))
                .orElseThrow();
    }

    private static double risk(Shrinkage fitted, Observation observation) {
        if (observation.truth().isPresent()) {
            Coefficients error = fitted.apply(observation.coefficients())
                    .plus(-1, observation.truth().get());
            return error.dot(error);
        }
        return fitted.thresholds().stream()
                .mapToDouble(each -> each.sure().orElseThrow())
                .sum();
    }

    private record WithBeta(Shrinkage fitted, double beta, double risk) implements Shrinkage {
        @Override
        public Coefficients apply(Coefficients coefficients) {
            return fitted.apply(coefficients);
        }

        @Override
        public OptionalDouble divergence() {
            return fitted.divergence();
        }

        @Override
        public List<FittedThreshold> thresholds() {
            return fitted.thresholds();
        }

        @Override
        public Map<String, Double> parameters() {
            return Map.of("beta", beta);
        }

        @Override
        public List<SureCurve> sureCurves(int points) {
            return fitted.sureCurves(points);
        }
    }
}

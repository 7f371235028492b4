package io.graphsure.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.transform.Coefficients;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;

class ThresholdRuleContractTest {
    private static final String DERIVATIVES = "has the derivatives that it declares";
    private static final DoubleBinaryOperator SOFT = Companions.RULE::apply;
    private static final DoubleBinaryOperator STEP = Companions.RULE::slope;

    @Test
    void aSoundRulePasses() {
        assertThat(failures(Companions.RULE, false)).isEmpty();
    }

    @Test
    void aWrongSlopeFails() {
        Map<String, String> failures =
                failures(new Scalar((x, t) -> Math.max(0, x - t * t / x), STEP, Threshold.SURE), false);
        assertThat(failures.get(DERIVATIVES)).contains("must be the derivative of apply");
    }

    @Test
    void theWrongSideOfTheThresholdFails() {
        assertThat(failures(new Scalar(SOFT, (x, t) -> x >= t ? 1 : 0, Threshold.SURE), false)
                        .get(DERIVATIVES))
                .contains("write x > t");
    }

    @Test
    void aDivergenceThatIgnoresTheNoiseModelFails() {
        ThresholdRule rule = context -> observation -> new Shrinkage() {
            @Override
            public Coefficients apply(Coefficients coefficients) {
                return Signals.times(0.9, coefficients);
            }

            @Override
            public OptionalDouble divergence() {
                return OptionalDouble.of(0.9 * context.transform().vertexCount());
            }
        };
        assertThat(failures(rule, false).get(DERIVATIVES)).contains("RuleContext.noise()", "correlated noise");
    }

    @Test
    void anUndeclaredJumpFails() {
        assertThat(failures(new Scalar((x, t) -> x > t ? x : 0, STEP, Threshold.sigmas(3)), false))
                .containsOnlyKeys("has no jumps unless it says so");
    }

    @Test
    void aUnitFailsUnlessItIsDeclared() {
        ThresholdRule fixed = new Scalar(SOFT, STEP, Threshold.fixed(0.5));
        assertThat(failures(fixed, false)).containsOnlyKeys("does not depend on the signal's unit");
        assertThat(failures(fixed, true)).isEmpty();
    }

    @Test
    void doingNothingInPlaceFails() {
        assertThat(failures(context -> observation -> coefficients -> coefficients, false))
                .containsOnlyKeys("leaves its arguments unchanged", "removes noise");
    }

    private static Map<String, String> failures(ThresholdRule rule, boolean hasUnit) {
        return Verdict.failures(
                new ThresholdRuleContract() {
                    @Override
                    protected ThresholdRule rule(Graph graph) {
                        return rule;
                    }

                    @Override
                    protected boolean hasUnit() {
                        return hasUnit;
                    }
                }.clauses());
    }

    private record Scalar(DoubleBinaryOperator function, DoubleBinaryOperator derivative, Threshold threshold)
            implements ScalarRule {
        @Override
        public double apply(double x, double t) {
            return function.applyAsDouble(x, t);
        }

        @Override
        public double slope(double x, double t) {
            return derivative.applyAsDouble(x, t);
        }
    }
}

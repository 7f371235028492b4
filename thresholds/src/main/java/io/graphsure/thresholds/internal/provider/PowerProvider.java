package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;
import java.util.OptionalDouble;

/** Provides {@code power}. */
public final class PowerProvider implements RuleProvider {
    private static final Option<OptionalDouble> BETA = Option.of(
                    "beta",
                    "The exponent, or auto to choose it by SURE.",
                    "a number",
                    text -> text.equals("auto") ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(text)))
            .require(beta -> beta.orElse(1) >= 1 && Double.isFinite(beta.orElse(1)), "at least 1, or auto")
            .withDefault("2");

    @Override
    public String name() {
        return "power";
    }

    @Override
    public String summary() {
        return "The paper's family x max(0, 1 - (t / |x|)^beta).";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BETA, RuleOptions.THRESHOLD);
    }

    @Override
    public ThresholdRule create(Options options) {
        OptionalDouble beta = options.get(BETA);
        Threshold threshold = options.get(RuleOptions.THRESHOLD);
        return beta.isPresent() ? Rules.power(beta.getAsDouble(), threshold) : Rules.powerWithBestBeta(threshold);
    }
}

package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code diffusion}. */
public final class DiffusionProvider implements RuleProvider {
    private static final Option<Double> WIDTH =
            RuleOptions.positive("width", "The size of a jump, in units of the noise.", "1");

    @Override
    public String name() {
        return "diffusion";
    }

    @Override
    public String summary() {
        return "Averages neighbours, but not across jumps. For the identity frame.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WIDTH);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.diffusion(options.get(WIDTH));
    }
}

package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code neighborhood}. */
public final class NeighborhoodProvider implements RuleProvider {
    private static final Option<Double> SIGMAS = RuleOptions.sigmas("2");
    private static final Option<Double> ACROSS = Option.number(
                    "across", "The share of each next band in the neighbourhood.")
            .require(share -> share >= 0 && share <= 0.5, "from 0 to 0.5")
            .withDefault("0");

    @Override
    public String name() {
        return "neighborhood";
    }

    @Override
    public String summary() {
        return "Shrinks a coefficient by the energy of its neighbourhood.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIGMAS, ACROSS);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.neighborhood(options.get(SIGMAS), options.get(ACROSS));
    }
}

package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code hard}. */
public final class HardProvider implements RuleProvider {
    private static final Option<Threshold> THRESHOLD = Option.threshold()
            .require(threshold -> !threshold.equals(Threshold.SURE), "universal, a number or a multiple like 3sigma")
            .withDefault("universal");

    @Override
    public String name() {
        return "hard";
    }

    @Override
    public String summary() {
        return "Hard thresholding, which has no valid SURE.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(THRESHOLD);
    }

    @Override
    public ThresholdRule create(Options options) {
        return Rules.hard(options.get(THRESHOLD));
    }
}

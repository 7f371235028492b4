package io.graphsure.thresholds;

import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.ThresholdRule;

/** A power law on each block, with a way to choose its threshold. */
record BlockRule(BlockLayout layout, PowerLaw law, Threshold threshold) implements ThresholdRule {
    @Override
    public Prepared prepare(RuleContext context) {
        return threshold.fitting(new BlockFamily(law, layout, context), context);
    }
}

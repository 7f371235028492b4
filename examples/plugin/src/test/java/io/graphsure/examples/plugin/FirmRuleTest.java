package io.graphsure.examples.plugin;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.testkit.ThresholdRuleContract;

class FirmRuleTest extends ThresholdRuleContract {
    @Override
    protected ThresholdRule rule(Graph graph) {
        return new FirmRule();
    }
}

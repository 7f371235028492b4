package io.graphsure.examples.plugin;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.testkit.NoiseModelContract;
import java.util.Arrays;

/** The guide's noise model. */
class DriftNoiseTest extends NoiseModelContract {
    /** Each vertex has noise of its own, and all share a drift that is half as large. */
    static final NoiseModel DRIFT = graph -> z -> {
        double shared = Arrays.stream(z).sum() / z.length;
        double gain = Math.sqrt(1 + 0.25 * z.length) - 1;
        return Arrays.stream(z).map(own -> own + gain * shared).toArray();
    };

    @Override
    protected NoiseModel model(Graph graph) {
        return DRIFT;
    }
}

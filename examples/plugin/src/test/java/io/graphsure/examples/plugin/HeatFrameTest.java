package io.graphsure.examples.plugin;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.testkit.TightFrameContract;

class HeatFrameTest extends TightFrameContract {
    @Override
    protected TightFrame frame(Graph graph) {
        return Plugins.discover().frames().create("heat:bands=4");
    }
}

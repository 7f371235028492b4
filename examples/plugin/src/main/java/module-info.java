/** A frame and a rule. */
module io.graphsure.examples.plugin {
    requires io.graphsure.core;

    provides io.graphsure.core.plugin.FrameProvider with
            io.graphsure.examples.plugin.HeatFrame;
    provides io.graphsure.core.plugin.RuleProvider with
            io.graphsure.examples.plugin.FirmRule;
}

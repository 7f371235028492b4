/** A frame, a rule, a family and a gap filler. */
module io.graphsure.examples.plugin {
    requires io.graphsure.core;

    provides io.graphsure.core.plugin.FrameProvider with
            io.graphsure.examples.plugin.HeatFrame;
    provides io.graphsure.core.plugin.RuleProvider with
            io.graphsure.examples.plugin.FirmRule;
    provides io.graphsure.core.pipeline.Family with
            io.graphsure.examples.plugin.RootFamily;
    provides io.graphsure.core.pipeline.GapFiller with
            io.graphsure.examples.plugin.LastWeek;
}

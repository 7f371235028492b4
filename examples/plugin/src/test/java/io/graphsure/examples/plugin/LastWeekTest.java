package io.graphsure.examples.plugin;

import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.testkit.GapFillerContract;

class LastWeekTest extends GapFillerContract {
    @Override
    protected GapFiller filler() {
        return new LastWeek();
    }
}

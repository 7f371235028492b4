package io.graphsure.tables.internal.gap;

import io.graphsure.core.pipeline.Problem;
import java.lang.reflect.Method;
import java.util.List;

/** Fills anew with {@linkplain BandFill a covariance for each octave in time}, fitted to the others' mixture. */
public final class BandFiller extends TileFiller {
    @Override
    public String name() {
        return "bands";
    }

    @Override
    public boolean buildsOnOthers() {
        return true;
    }

    @Override
    Method methodFor(Problem problem) {
        return (start, gaps, nearness) -> List.<double[][]>of(BandFill.refill(start, gaps, nearness));
    }
}

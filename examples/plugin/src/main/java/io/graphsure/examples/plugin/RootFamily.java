package io.graphsure.examples.plugin;

import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;

/** Values whose noise grows with their square root, so that it is even on the scale of roots. */
public final class RootFamily implements Family {
    @Override
    public String name() {
        return "x-roots";
    }

    @Override
    public Reduction reduce(Problem problem) {
        return Reduction.toScale(
                problem, value -> Math.copySign(Math.sqrt(Math.abs(value)), value), root -> root * Math.abs(root));
    }
}

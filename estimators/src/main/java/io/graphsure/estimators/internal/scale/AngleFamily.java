package io.graphsure.estimators.internal.scale;

import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;
import io.graphsure.estimators.Circle;
import java.util.List;
import java.util.stream.IntStream;

/** Angles, in degrees or radians. The two coordinates of their points on a {@link Circle} are denoised. */
public final class AngleFamily implements Family {
    @Override
    public String name() {
        return Circle.FAMILY;
    }

    @Override
    public Reduction reduce(Problem problem) {
        Circle circle = Circle.of(problem.cells().columns());
        return Reduction.of(
                List.of(problem.onScale(circle::x), problem.onScale(circle::y)),
                parts -> IntStream.range(0, problem.cells().times())
                        .mapToObj(t ->
                                circle.angles(parts.get(0).get(t), parts.get(1).get(t)))
                        .toList());
    }
}

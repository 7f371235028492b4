package io.graphsure.estimators.internal.scale;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Reduction;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Angles, in degrees or radians. Their cosines and sines are denoised. An interval that crosses the seam has its lower end above its upper. */
public final class AngleFamily implements Family {
    public static final String NAME = "angles";

    /** Where the cosine and the sine nearly cancel, the angle may be anything. This keeps its interval within one turn. */
    private static final double WIDEST = 0.499;

    @Override
    public String name() {
        return NAME;
    }

    /** Returns the size of a whole turn for angles in a range. */
    public static double turn(double least, double most) {
        return Math.max(-least, most) <= 2 * Math.PI + 0.01 ? 2 * Math.PI : 360;
    }

    @Override
    public Reduction reduce(Problem problem) {
        DoubleSummaryStatistics range = Arrays.stream(problem.cells().columns())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double turn = turn(range.getMin(), range.getMax());
        double start = range.getMin() < 0 ? -turn / 2 : 0;
        double radian = turn / (2 * Math.PI);
        // On a circle of this size each of the two parts has, on average, the angles' own noise.
        double size = Math.sqrt(2) * radian;
        return Reduction.of(
                List.of(
                        problem.onScale(angle -> size * StrictMath.cos(angle / radian)),
                        problem.onScale(angle -> size * StrictMath.sin(angle / radian))),
                parts -> IntStream.range(0, problem.cells().times())
                        .mapToObj(t -> angles(parts.get(0).get(t), parts.get(1).get(t), radian)
                                .wrappedBy(angle -> angle - turn * Math.floor((angle - start) / turn)))
                        .toList());
    }

    private static Estimate angles(Estimate cosines, Estimate sines, double radian) {
        double[] x = cosines.values();
        double[] y = sines.values();
        double[] angles = IntStream.range(0, x.length)
                .mapToDouble(v -> radian * StrictMath.atan2(y[v], x[v]))
                .toArray();
        double length = (Rows.dot(x, x) + Rows.dot(y, y)) / x.length;
        return sines.withFindingsOf(cosines)
                .withValues(angles)
                .withSigma(Math.hypot(cosines.sigma(), sines.sigma()) / Math.sqrt(2))
                .withError((cosines.meanSquaredError() + sines.meanSquaredError()) * radian * radian / length)
                .mapQuantiles(ofSines -> {
                    Quantiles ofCosines = cosines.quantiles().orElseThrow();
                    return (v, z) -> {
                        // The noise lies along the circle, so the errors of both parts turn the angle.
                        double along = Math.hypot(
                                        ofCosines.at(v, z) - ofCosines.at(v, -z), ofSines.at(v, z) - ofSines.at(v, -z))
                                / 2;
                        return angles[v]
                                + Math.signum(z)
                                        * radian
                                        * Math.min(
                                                2 * Math.PI * WIDEST,
                                                along / (Math.hypot(x[v], y[v]) + Double.MIN_NORMAL));
                    };
                });
    }
}

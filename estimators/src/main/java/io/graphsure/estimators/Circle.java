package io.graphsure.estimators;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Quantiles;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * Turns angles into points on a circle, which can be averaged, and back. Its size gives each coordinate, on average,
 * the angles' own noise.
 */
public final class Circle {
    /** The name of the family of angles. */
    public static final String FAMILY = "angles";

    /** Where the two coordinates nearly cancel, the angle may be anything. This keeps its interval within one turn. */
    private static final double WIDEST = 0.499;

    private final double turn;
    private final double start;

    private Circle(double turn, double start) {
        this.turn = turn;
        this.start = start;
    }

    /**
     * Returns the circle of some angles. They are in radians if all are small enough, and start at 0 unless some are
     * negative.
     */
    public static Circle of(double[]... columns) {
        DoubleSummaryStatistics range = Arrays.stream(columns)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double turn = Math.max(-range.getMin(), range.getMax()) <= 2 * Math.PI + 0.01 ? 2 * Math.PI : 360;
        return new Circle(turn, range.getMin() < 0 ? -turn / 2 : 0);
    }

    /** Returns the size of a whole turn. */
    public double turn() {
        return turn;
    }

    /** Returns the first coordinate of an angle's point. */
    public double x(double angle) {
        return turn / Math.PI / Math.sqrt(2) * StrictMath.cos(2 * Math.PI * angle / turn);
    }

    /** Returns the second. */
    public double y(double angle) {
        return x(angle - turn / 4);
    }

    /** Returns the angles of denoised points. An interval that crosses the seam has its lower end above its upper. */
    public Estimate angles(Estimate cosines, Estimate sines) {
        double radian = turn / (2 * Math.PI);
        double[] x = cosines.values();
        double[] y = sines.values();
        double[] angles = IntStream.range(0, x.length)
                .mapToDouble(v -> radian * StrictMath.atan2(y[v], x[v]))
                .toArray();
        double length = (Rows.dot(x, x) + Rows.dot(y, y)) / x.length;
        return sines.withFindingsOf(cosines)
                .withValues(angles)
                .wrappedBy(angle -> angle - turn * Math.floor((angle - start) / turn))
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

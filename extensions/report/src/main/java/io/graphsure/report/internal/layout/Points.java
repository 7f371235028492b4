package io.graphsure.report.internal.layout;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Points in the plane, with y pointing up. */
@SuppressWarnings("ArrayRecordComponent")
record Points(double[] x, double[] y) {
    Points(int count) {
        this(new double[count], new double[count]);
    }

    int count() {
        return x.length;
    }

    Points select(int[] indices) {
        return new Points(
                Arrays.stream(indices).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(indices).mapToDouble(i -> y[i]).toArray());
    }

    Points rotated(double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Points turned = new Points(count());
        for (int i = 0; i < count(); i++) {
            turned.x[i] = cos * x[i] - sin * y[i];
            turned.y[i] = sin * x[i] + cos * y[i];
        }
        return turned;
    }

    Box bounds() {
        DoubleSummaryStatistics across = Arrays.stream(x).summaryStatistics();
        DoubleSummaryStatistics up = Arrays.stream(y).summaryStatistics();
        return new Box(across.getMin(), up.getMin(), across.getMax() - across.getMin(), up.getMax() - up.getMin());
    }

    /** Returns the points as large as they fit in the middle of a box, with their proportions kept. */
    Points fittedTo(Box target) {
        return mapped(bounds(), target);
    }

    /** Returns the points under the move and scaling that fit one box into another. */
    Points mapped(Box own, Box target) {
        double shrink = Math.max(own.width() / target.width(), own.height() / target.height());
        double scale = shrink > 0 ? 1 / shrink : 0;
        Points fitted = new Points(count());
        for (int i = 0; i < count(); i++) {
            fitted.x[i] = target.x() + target.width() / 2 + scale * (x[i] - own.x() - own.width() / 2);
            fitted.y[i] = target.y() + target.height() / 2 + scale * (y[i] - own.y() - own.height() / 2);
        }
        return fitted;
    }

    /** Writes each point into a larger set, at the given indices. */
    void copyTo(Points all, int[] indices) {
        for (int i = 0; i < indices.length; i++) {
            all.x[indices[i]] = x[i];
            all.y[indices[i]] = y[i];
        }
    }
}

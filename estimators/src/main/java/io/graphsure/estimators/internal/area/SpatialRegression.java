package io.graphsure.estimators.internal.area;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.RealMatrix;

/**
 * Weighted least squares for values that are a regression on covariates plus an effect that is smooth on the graph, as
 * in the models of Fay and Herriot (1979) and of Besag, York and Mollie (1991). It costs a sparse solve for each
 * covariate.
 */
final class SpatialRegression {
    /** Ties the smooth effect weakly to 0, so that an island's level is drawn towards the whole's. */
    private static final double TETHER = 0.01;

    private static final double TOLERANCE = 1e-8;
    private static final int MOST_STEPS = 300;

    private final Graph graph;
    private final double[] weights;
    private final double stiffness;
    private final double[] diagonal;
    private final double[] fitted;
    private final double[] slopes;
    private final RealMatrix covariance;
    private final double residual;
    private final double explained;

    /**
     * Fits some values.
     *
     * @param weights the precision of each value around the smooth part, or 0 if it is missing
     * @param spatial the variance of the smooth effect, given its neighbours
     * @param slopeVariance the variance of each slope before the values are seen
     */
    SpatialRegression(
            Graph graph, Design design, double[] values, double[] weights, double spatial, double slopeVariance) {
        this.graph = graph;
        this.weights = weights;
        int n = values.length;
        stiffness = n / IntStream.range(0, n).mapToDouble(graph::degree).sum() / spatial;
        diagonal = IntStream.range(0, n)
                .mapToDouble(v -> weights[v] + stiffness * graph.degree(v) + TETHER / spatial)
                .toArray();
        List<double[]> columns = new ArrayList<>(design.columns());
        columns.add(DoubleStream.generate(() -> 1).limit(n).toArray());
        int count = columns.size();
        columns.add(values);
        List<double[]> rough = columns.stream().map(this::lessSmooth).toList();
        double[][] products = Cells.columns(
                count + 1,
                count + 1,
                (i, j) -> IntStream.range(0, n)
                        .mapToDouble(v -> columns.get(i)[v] * weights[v] * rough.get(j)[v])
                        .sum());
        double[][] gram = Cells.columns(
                count,
                count,
                (i, j) -> products[i][j] + (i != j ? 0 : i < count - 1 ? 1 / slopeVariance : 1e-9 / slopeVariance));
        covariance = new LUDecomposition(new Array2DRowRealMatrix(gram, false), 0)
                .getSolver()
                .getInverse();
        double[] moments = Arrays.copyOf(products[count], count);
        slopes = covariance.operate(moments);
        residual = products[count][count] - Rows.dot(slopes, moments);
        explained = Rows.dot(slopes, moments) - moments[count - 1] * moments[count - 1] / gram[count - 1][count - 1];
        fitted = Rows.mix(slopes, rough.subList(0, count));
        Arrays.setAll(fitted, v -> values[v] - rough.get(count)[v] + fitted[v]);
    }

    /** Returns a column less what the smooth effect would make of it, by conjugate gradients. */
    private double[] lessSmooth(double[] column) {
        int n = column.length;
        double[] rough = column.clone();
        double[] left = new double[n];
        Arrays.setAll(left, v -> weights[v] * column[v]);
        double[] direction = new double[n];
        double before = Double.POSITIVE_INFINITY;
        double first = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            Workers.checkInterrupt();
            double size = 0;
            for (int v = 0; v < n; v++) {
                size += left[v] * left[v] / diagonal[v];
            }
            first = Math.max(first, size);
            if (!(size > TOLERANCE * first)) {
                break;
            }
            for (int v = 0; v < n; v++) {
                direction[v] = left[v] / diagonal[v] + size / before * direction[v];
            }
            double[] change = graph.adjacencyTimes(direction);
            for (int v = 0; v < n; v++) {
                change[v] = diagonal[v] * direction[v] - stiffness * change[v];
            }
            double length = size / Rows.dot(direction, change);
            Rows.add(-length, direction, rough);
            Rows.add(-length, change, left);
            before = size;
        }
        return rough;
    }

    /** Returns the regression plus the smooth effect. */
    double[] fitted() {
        return fitted;
    }

    double slope(int covariate) {
        return slopes[covariate];
    }

    /** Returns a slope's standard error, scaled to the scatter that the values show. */
    double slopeError(int covariate) {
        return Math.sqrt(covariance.getEntry(covariate, covariate) * dispersion());
    }

    /** Returns how much the covariates explain, which is about their number if they are useless. */
    double chiSquared() {
        return explained / dispersion();
    }

    private double dispersion() {
        return Math.max(1e-300, residual)
                / Math.max(
                        1, Arrays.stream(weights).filter(weight -> weight > 0).count() - slopes.length);
    }
}

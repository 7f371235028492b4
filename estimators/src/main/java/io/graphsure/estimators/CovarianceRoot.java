package io.graphsure.estimators;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.NoiseMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A matrix A with A A* = Gamma, by Cholesky's method with pivoting. What is left over is checked whole, since an
 * indefinite matrix can have a harmless diagonal and a singular one may have been rounded when it was saved.
 * Hipparchus's version checks only the diagonal.
 */
final class CovarianceRoot implements NoiseMap {
    /** How far a correlation may be off, which allows for a file with six digits. */
    private static final double TOLERANCE = 1e-4;

    /**
     * A variance that has shrunk to this fraction of itself is rounding, and dividing by it would only magnify that.
     */
    private static final double LEAST_PIVOT = 1e-5;

    private final List<double[]> columns = new ArrayList<>();

    CovarianceRoot(double[][] gamma) {
        double[] deviations = deviations(gamma);
        double[][] rest = correlations(gamma, deviations);
        for (int pivot = largestDiagonal(rest); rest[pivot][pivot] > LEAST_PIVOT; pivot = largestDiagonal(rest)) {
            Workers.checkInterrupt();
            double root = Math.sqrt(rest[pivot][pivot]);
            double[] column = Arrays.stream(rest[pivot]).map(x -> x / root).toArray();
            for (int i = 0; i < column.length; i++) {
                addMultiple(-column[i], column, rest[i]);
            }
            Arrays.setAll(column, i -> column[i] * deviations[i]);
            columns.add(column);
        }
        for (int i = 0; i < rest.length; i++) {
            if (Arrays.stream(rest[i]).anyMatch(x -> !(Math.abs(x) <= TOLERANCE))) {
                throw new InvalidInputException(Message.of(
                        "The covariance matrix must be positive semi-definite, but it gives a"
                                + " negative variance to a combination that involves ",
                        Message.vertex(i),
                        "."));
            }
        }
        if (columns.isEmpty()) {
            throw new InvalidInputException("The covariance matrix must have a positive entry on its diagonal.");
        }
    }

    private static double[] deviations(double[][] gamma) {
        if (gamma.length == 0 || Arrays.stream(gamma).anyMatch(row -> row.length != gamma.length)) {
            throw new InvalidInputException("The covariance matrix must be square, with a row for each vertex.");
        }
        double[] deviations = new double[gamma.length];
        for (int i = 0; i < gamma.length; i++) {
            if (!(gamma[i][i] >= 0 && gamma[i][i] <= 1e120)) {
                throw new InvalidInputException(Message.of(
                        "A variance must be from 0 to 1e120 in a positive semi-definite covariance matrix, but that of ",
                        Message.vertex(i),
                        " was ",
                        gamma[i][i],
                        "."));
            }
            deviations[i] = Math.sqrt(gamma[i][i]);
        }
        return deviations;
    }

    private static double[][] correlations(double[][] gamma, double[] deviations) {
        double[][] correlations = new double[gamma.length][gamma.length];
        for (int i = 0; i < gamma.length; i++) {
            for (int j = 0; j <= i; j++) {
                double scale = deviations[i] * deviations[j];
                if (!(Math.abs(gamma[i][j] - gamma[j][i]) <= TOLERANCE * scale)) {
                    throw new InvalidInputException(Message.of(
                            "The covariance matrix must be finite and symmetric, but its entry for ",
                            Message.vertex(i),
                            " and ",
                            Message.vertex(j),
                            " is " + gamma[i][j] + " and the mirror image is " + gamma[j][i] + "."));
                }
                correlations[i][j] = gamma[i][j] == 0 ? 0 : (gamma[i][j] + gamma[j][i]) / (2 * scale);
                correlations[j][i] = correlations[i][j];
            }
        }
        return correlations;
    }

    private static int largestDiagonal(double[][] matrix) {
        int largest = 0;
        for (int i = 1; i < matrix.length; i++) {
            largest = matrix[i][i] > matrix[largest][largest] ? i : largest;
        }
        return largest;
    }

    @Override
    public double[] apply(double[] z) {
        double[] noise = new double[z.length];
        for (int k = 0; k < columns.size(); k++) {
            addMultiple(z[k], columns.get(k), noise);
        }
        return noise;
    }

    private static void addMultiple(double factor, double[] values, double[] sum) {
        if (factor != 0) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += factor * values[i];
            }
        }
    }
}

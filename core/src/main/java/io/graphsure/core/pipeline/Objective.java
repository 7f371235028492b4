package io.graphsure.core.pipeline;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A risk as a function of the candidates' weights a, up to a constant: a* G a + 2 b* a. Immutable; no array is copied.
 */
public final class Objective {
    private static final int CELLS_AT_ONCE = 2048;

    final double[][] gram;
    final double[] linear;

    private Objective(double[][] gram, double[] linear) {
        this.gram = gram;
        this.linear = linear;
    }

    /**
     * Returns the objective for a positive semi-definite G and any b, in units in which the noise has the variance 1.
     */
    public static Objective of(double[][] gram, double[] linear) {
        return new Objective(gram, linear);
    }

    /** Returns the squared error of a mixture on held-out data, given each candidate's errors and their unit. */
    public static Objective ofErrors(double[][] errors, double unit, Workers workers) {
        return of(gram(errors, unit, cell -> true, workers), new double[errors.length]);
    }

    /** Returns this objective with a charge on the squared weights, which spreads them where the evidence is thin. */
    public Objective withCaution(double charge) {
        double[][] charged = Arrays.stream(gram).map(double[]::clone).toArray(double[][]::new);
        IntStream.range(0, charged.length).forEach(k -> charged[k][k] += charge);
        return of(charged, linear);
    }

    /** Returns this objective plus a multiple of another for the same candidates. */
    public Objective plus(double factor, Objective other) {
        double[] factors = {1, factor};
        return of(
                IntStream.range(0, gram.length)
                        .mapToObj(k -> Rows.mix(factors, List.of(gram[k], other.gram[k])))
                        .toArray(double[][]::new),
                Rows.mix(factors, List.of(linear, other.linear)));
    }

    /** Returns the inner products of some rows over the cells that count, in a squared unit. */
    static double[][] gram(double[][] rows, double unit, IntPredicate counted, Workers workers) {
        int n = rows[0].length;
        List<double[][]> parts = workers.map((n + CELLS_AT_ONCE - 1) / CELLS_AT_ONCE, part -> {
            int from = part * CELLS_AT_ONCE;
            double[][] pieces = new double[rows.length][];
            double[][] products = new double[rows.length][rows.length];
            for (int k = 0; k < rows.length; k++) {
                pieces[k] = Arrays.copyOfRange(rows[k], from, Math.min(n, from + CELLS_AT_ONCE));
                for (int i = 0; i < pieces[k].length; i++) {
                    pieces[k][i] = counted.test(from + i) ? pieces[k][i] / unit : 0;
                }
                for (int l = 0; l <= k; l++) {
                    products[k][l] = Rows.dot(pieces[k], pieces[l]);
                    products[l][k] = products[k][l];
                }
            }
            return products;
        });
        return parts.isEmpty() ? new double[rows.length][rows.length] : Rows.sum(parts);
    }
}

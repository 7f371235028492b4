package io.graphsure.core.spectral;

import java.util.Arrays;

/** A polynomial that stands in for a kernel on [0, bound]: the sum of c_k T_k(2 lambda / bound - 1). */
final class ChebyshevSeries implements Kernel {
    private final double bound;
    private final double[] coefficients;

    private ChebyshevSeries(double bound, double[] coefficients) {
        this.bound = bound;
        this.coefficients = coefficients;
    }

    /**
     * Fits a kernel by least squares.
     *
     * @param tolerance the series ends before {@code maxOrder} once the terms left out could not add up to this
     *     fraction of the largest gain
     */
    static ChebyshevSeries fit(Kernel kernel, double bound, int maxOrder, double tolerance) {
        int nodes = 8 * (maxOrder + 1);
        double[] coefficients = new double[maxOrder + 1];
        double largest = 0;
        for (int node = 0; node < nodes; node++) {
            double x = StrictMath.cos(Math.PI * (node + 0.5) / nodes);
            double gain = kernel.at(bound * (x + 1) / 2);
            largest = Math.max(largest, Math.abs(gain));
            double value = gain * 2 / nodes;
            double previous = x;
            double current = 1;
            for (int k = 0; value != 0 && k <= maxOrder; k++) {
                coefficients[k] += value * current;
                double next = 2 * x * current - previous;
                previous = current;
                current = next;
            }
        }
        coefficients[0] /= 2;
        int order = maxOrder;
        for (double dropped = Math.abs(coefficients[order]); order > 1 && dropped < tolerance * largest; ) {
            dropped += Math.abs(coefficients[--order]);
        }
        ChebyshevSeries series = new ChebyshevSeries(bound, Arrays.copyOf(coefficients, order + 1));
        series.pinAtZero(kernel.at(0));
        return series;
    }

    /** Makes the least change that is exact at 0, so that a signal's mean, however large, leaks into no other band. */
    private void pinAtZero(double wanted) {
        double share = (wanted - at(0)) / (order() + 0.5);
        for (int k = 0; k <= order(); k++) {
            coefficients[k] += k == 0 ? share / 2 : k % 2 == 0 ? share : -share;
        }
    }

    int order() {
        return coefficients.length - 1;
    }

    double coefficient(int k) {
        return k < coefficients.length ? coefficients[k] : 0;
    }

    @Override
    public double at(double lambda) {
        double x = 2 * Math.min(lambda, bound) / bound - 1;
        double next = 0;
        double afterNext = 0;
        for (int k = order(); k > 0; k--) {
            double value = coefficients[k] + 2 * x * next - afterNext;
            afterNext = next;
            next = value;
        }
        return coefficients[0] + x * next - afterNext;
    }
}

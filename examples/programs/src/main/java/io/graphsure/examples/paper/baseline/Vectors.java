package io.graphsure.examples.paper.baseline;

/** Arithmetic on arrays of equal length. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }

    static double[] plus(double[] left, double factor, double[] right) {
        double[] sum = new double[left.length];
        for (int i = 0; i < sum.length; i++) {
            sum[i] = left[i] + factor * right[i];
        }
        return sum;
    }

    static double squaredDistance(double[] left, double[] right) {
        double[] difference = plus(left, -1, right);
        return dot(difference, difference);
    }
}

package io.graphsure.tables.internal.dense;

/**
 * A matrix of low rank in white noise of variance 1, whose covariance is estimated from a number of samples. The noise
 * inflates the eigenvalues and turns the eigenvectors, both by known amounts (Gavish and Donoho, 2017).
 */
public record SpikedModel(double dimensions, double samples) {
    /** Returns the largest eigenvalue that noise alone gives. */
    public double edge() {
        return Math.pow(1 + Math.sqrt(dimensions / samples), 2);
    }

    /** Returns the factor of least squared error for the component with a given eigenvalue. */
    public double gain(double eigenvalue) {
        if (eigenvalue <= edge()) {
            return 0;
        }
        double ratio = dimensions / samples;
        double excess = 1 - (1 + ratio) / eigenvalue;
        return Math.sqrt(Math.max(0, excess * excess - 4 * ratio / (eigenvalue * eigenvalue)));
    }
}

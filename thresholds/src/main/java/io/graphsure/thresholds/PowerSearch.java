package io.graphsure.thresholds;

/**
 * The exact search for the best threshold of a power law, over N coefficients or blocks in O(N log N) time.
 *
 * <p>An item of magnitude m above the threshold t loses the fraction r = (t / m)^beta, and both SURE and the true error
 * are then quadratic in r. So between two neighbouring magnitudes the total is a parabola in t^beta, and the minimum
 * is at 0, at a magnitude, or at the vertex of one of those parabolas.
 */
final class PowerSearch {
    private final PowerLaw law;
    private final double[] magnitudes;
    private final double[] removalCosts;
    private final double[] slopes;
    private final double[] energies;
    private int count;

    PowerSearch(PowerLaw law, int capacity) {
        this.law = law;
        magnitudes = new double[capacity];
        removalCosts = new double[capacity];
        slopes = new double[capacity];
        energies = new double[capacity];
    }

    /**
     * Adds an item whose cost is its share of SURE.
     *
     * @param variance the sum of the variances of its noise, sigma included
     * @param radialVariance the variance of its noise along its own direction, sigma included
     */
    void addSure(double magnitude, double energy, double variance, double radialVariance) {
        add(magnitude, energy - 2 * variance, 2 * (law.beta() * radialVariance - variance), energy);
    }

    /**
     * Adds an item whose cost is its true squared error.
     *
     * @param noiseOverlap the inner product of its noisy values c with their noise, c less the truth
     */
    void addOracle(double magnitude, double energy, double noiseOverlap) {
        add(magnitude, energy - 2 * noiseOverlap, -2 * noiseOverlap, energy);
    }

    /** Costs are relative to leaving the item alone: {@code slope r + energy r^2} until it is removed. */
    private void add(double magnitude, double removalCost, double slope, double energy) {
        if (magnitude < Double.POSITIVE_INFINITY) {
            magnitudes[count] = magnitude;
            removalCosts[count] = removalCost;
            slopes[count] = slope;
            energies[count++] = energy;
        }
    }

    /**
     * Returns the least threshold that has the least cost.
     *
     * @param betweenMagnitudes whether the parabolas' vertices are candidates too
     */
    double best(boolean betweenMagnitudes) {
        int[] order = SortedOrder.of(magnitudes, count);
        // Summed upwards, so that the large items of the signal do not drown the small ones in rounding.
        double[] removedBelow = new double[count + 1];
        for (int k = 0; k < count; k++) {
            removedBelow[k + 1] = removedBelow[k] + removalCosts[order[k]];
        }
        double best = 0;
        double leastCost = Double.POSITIVE_INFINITY;
        // The parabola of the items above, in (t / upper)^beta. Rescaling it at each step cannot overflow.
        double slope = 0;
        double curvature = 0;
        double upper = Double.POSITIVE_INFINITY;
        for (int k = count; k >= 0; k--) {
            double lower = k == 0 ? 0 : magnitudes[order[k - 1]];
            if (lower < upper) {
                double ratio = law.raise(lower / upper);
                double vertex = -slope / (2 * curvature);
                double vertexCost = removedBelow[k] + vertex * slope / 2;
                if (betweenMagnitudes && vertex > ratio && vertex < 1 && vertexCost <= leastCost) {
                    leastCost = vertexCost;
                    best = Math.min(Math.nextDown(upper), upper * Math.pow(vertex, 1 / law.beta()));
                }
                slope *= ratio;
                curvature *= ratio * ratio;
                upper = lower;
                double cost = removedBelow[k] + slope + curvature;
                if (lower > 0 && cost <= leastCost) {
                    leastCost = cost;
                    best = lower;
                }
                // Items that are exactly 0 vanish at any positive threshold, however small.
                if (lower == 0 && k > 0 && cost < leastCost) {
                    leastCost = cost;
                    best = Double.MIN_NORMAL;
                }
            }
            if (k > 0) {
                slope += slopes[order[k - 1]];
                curvature += energies[order[k - 1]];
            }
        }
        return leastCost < 0 ? best : 0;
    }
}

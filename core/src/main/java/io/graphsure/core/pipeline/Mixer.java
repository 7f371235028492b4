package io.graphsure.core.pipeline;

import java.util.stream.IntStream;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.LUDecomposition;

/**
 * Finds the weights of least risk for every kind of data: signals, tables, counts, gaps, meshes and parts of a graph.
 */
public final class Mixer {
    /** Makes the minimum unique when candidates coincide. It is relative to the largest entry of G. */
    private static final double RIDGE = 1e-9;

    private final double[][] gram;
    private final double[] linear;
    private final double[] weights;
    private final boolean[] active;

    private Mixer(double[][] unscaledGram, double[] unscaledLinear) {
        int size = unscaledLinear.length;
        double scale = 1;
        for (int k = 0; k < size; k++) {
            scale = Math.max(scale, unscaledGram[k][k]);
        }
        gram = new double[size][size];
        linear = new double[size];
        for (int k = 0; k < size; k++) {
            for (int l = 0; l < size; l++) {
                gram[k][l] = unscaledGram[k][l] / scale + (k == l ? RIDGE : 0);
            }
            linear[k] = unscaledLinear[k] / scale;
        }
        weights = new double[size];
        active = new boolean[size];
    }

    /** Returns the weights that minimise an objective, are not negative and add up to 1, by an active-set method. */
    public static double[] weigh(Objective objective) {
        return new Mixer(objective.gram, objective.linear).solve();
    }

    private double[] solve() {
        int best = 0;
        for (int k = 1; k < weights.length; k++) {
            best = gram[k][k] + 2 * linear[k] < gram[best][best] + 2 * linear[best] ? k : best;
        }
        weights[best] = 1;
        active[best] = true;
        // Every round lowers the objective. The limit only guards against a cycle at the level of rounding.
        for (int round = 0; round < 10 * weights.length; round++) {
            int entering = steepestInactive();
            if (entering < 0) {
                break;
            }
            active[entering] = true;
            boolean blocked;
            do {
                blocked = moveTowards(minimumOnActiveFace());
            } while (blocked);
        }
        return weights;
    }

    /** Returns the unused candidate that would lower the objective fastest, or -1 if none would. */
    private int steepestInactive() {
        double[] gradient = linear.clone();
        double level = 0;
        for (int k = 0; k < weights.length; k++) {
            for (int l = 0; l < weights.length; l++) {
                gradient[k] += gram[k][l] * weights[l];
            }
            level += weights[k] * gradient[k];
        }
        int steepest = -1;
        double least = level - 1e-4 * RIDGE;
        for (int k = 0; k < weights.length; k++) {
            if (!active[k] && gradient[k] < least) {
                least = gradient[k];
                steepest = k;
            }
        }
        return steepest;
    }

    private double[] minimumOnActiveFace() {
        int[] face = IntStream.range(0, weights.length).filter(k -> active[k]).toArray();
        double[][] system = new double[face.length + 1][face.length + 1];
        double[] right = new double[face.length + 1];
        for (int i = 0; i < face.length; i++) {
            for (int j = 0; j < face.length; j++) {
                system[i][j] = gram[face[i]][face[j]];
            }
            system[i][face.length] = 1;
            system[face.length][i] = 1;
            right[i] = -linear[face[i]];
        }
        right[face.length] = 1;
        double[] solution = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new ArrayRealVector(right, false))
                .toArray();
        double[] minimum = new double[weights.length];
        for (int i = 0; i < face.length; i++) {
            minimum[face[i]] = solution[i];
        }
        return minimum;
    }

    /** Moves as far as the weights stay positive, and returns whether one of them reached 0 first. */
    private boolean moveTowards(double[] target) {
        double step = 1;
        int blocking = -1;
        for (int k = 0; k < weights.length; k++) {
            if (target[k] < 0 && weights[k] / (weights[k] - target[k]) <= step) {
                step = weights[k] / (weights[k] - target[k]);
                blocking = k;
            }
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] = k == blocking ? 0 : Math.max(0, weights[k] + step * (target[k] - weights[k]));
        }
        if (blocking >= 0) {
            active[blocking] = false;
        }
        return blocking >= 0;
    }
}

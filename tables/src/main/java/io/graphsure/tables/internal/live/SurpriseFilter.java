package io.graphsure.tables.internal.live;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Sequences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Removes the share of a forecast's error that is noise. If S is the covariance of that error e and the noise has the
 * variance 1, the best removal is inv(S) e. Each estimate of S is a candidate whose divergence is known exactly, so the
 * SURE of the times gone by weighs them. Not thread-safe.
 */
final class SurpriseFilter {
    /** The shares of a value's own square in the variances that follow the moment, so that a sudden jam is kept. */
    private static final double[] OWN_SHARES = {0.1, 0.35};

    private static final double RECENT_RATE = 0.15;
    private static final double LEAST_RATE = 1.0 / 300;
    private static final double MEMORY = 0.995;

    /** Sigma is known no better than this, so no smaller error is claimed. */
    private static final double LEAST_ERROR = 0.15;

    /** The candidates are enlarged by this much, so that their weights can add up to a little more than 1. */
    private static final double REACH = 1.4;

    private final double[][] walk;
    private final List<double[][]> bases;

    /** The mean squares along each set of axes, for long and of late, and those of late at each vertex. */
    private final double[][] usual;

    private final double[][] recent;
    private final double[] atVertices;
    private final double[][] gram;
    private final double[] divergences;
    private final int count;
    private final double[] cells;

    private final List<double[]> removals = new ArrayList<>();
    private final List<double[]> squares = new ArrayList<>();
    private final double[] traces;
    private double squaredError;

    SurpriseFilter(ModelState state, String name, double[][] walk, List<double[][]> bases) {
        this.walk = walk;
        this.bases = bases;
        usual = state.matrix(name + "usualSquares", bases.size(), walk.length);
        recent = state.matrix(name + "recentSquares", bases.size(), walk.length);
        atVertices = state.row(name + "vertexSquares", walk.length);
        count = 1 + 2 * bases.size() + OWN_SHARES.length;
        gram = state.matrix(name + "gram", count, count);
        divergences = state.row(name + "divergences", count);
        traces = new double[count];
        cells = state.row(name + "cells", 1);
    }

    /** Returns the variance along each of one set of axes, which is at least the noise's. */
    double[] variances(int basis) {
        return pooled(usual[basis]);
    }

    /** Averages over the axes of like rank, which leaves the first few nearly alone. */
    private static double[] pooled(double[] squares) {
        double[] sums = new double[squares.length + 1];
        for (int j = 0; j < squares.length; j++) {
            sums[j + 1] = sums[j] + squares[j];
        }
        double[] means = new double[squares.length];
        for (int j = 0; j < means.length; j++) {
            int reach = Math.min(j / 4, (int) (1.5 * Math.sqrt(j)));
            int end = Math.min(means.length, j + reach + 1);
            means[j] = Math.max(1, (sums[end] - sums[j - reach]) / (end - j + reach));
        }
        return means;
    }

    /** Returns the noise in an error without gaps. */
    double[] noiseIn(double[] error) {
        removals.clear();
        squares.clear();
        removals.add(new double[error.length]);
        for (int k = 0; k < bases.size(); k++) {
            double[] coordinates = Matrices.times(bases.get(k), error);
            double[] steady = variances(k);
            double[] lately = Rows.mix(new double[] {0.5, 0.5}, List.of(steady, pooled(recent[k])));
            squares.add(Arrays.stream(coordinates).map(each -> each * each).toArray());
            removals.add(Rows.mix(removal(coordinates, steady, 0), List.of(bases.get(k))));
            removals.add(Rows.mix(removal(coordinates, lately, OWN_SHARES[0]), List.of(bases.get(k))));
        }
        double[] own = Arrays.stream(error).map(each -> each * each).toArray();
        double[] around = Matrices.times(walk, own);
        Arrays.setAll(around, v -> Math.max(1, (atVertices[v] + around[v]) / 2));
        squares.add(own);
        Arrays.stream(OWN_SHARES).forEach(share -> removals.add(removal(error, around, share)));
        double[] weights = Mixer.weigh(
                Objective.of(gram, Arrays.stream(divergences).map(each -> -each).toArray()));
        double sure = 1
                + (Rows.dot(weights, Matrices.times(gram, weights)) - 2 * Rows.dot(weights, divergences))
                        / Math.max(1, cells[0]);
        squaredError = Math.max(LEAST_ERROR, Math.max(sure, 1 - Rows.dot(weights, traces) / error.length));
        return Rows.mix(weights, removals);
    }

    /** Divides each value by a variance in which its own square has a share, and notes the divergence of that. */
    private double[] removal(double[] values, double[] variances, double ownShare) {
        double[] removed = new double[values.length];
        double trace = 0;
        for (int j = 0; j < values.length; j++) {
            double own = ownShare * values[j] * values[j];
            double variance = own + (1 - ownShare) * variances[j];
            removed[j] = REACH * values[j] / variance;
            trace += REACH * (variance - 2 * own) / (variance * variance);
        }
        traces[removals.size()] = trace;
        return removed;
    }

    /**
     * Returns the mean squared error after the last removal: by SURE, but no less than a Bayes estimator's with that
     * divergence.
     */
    double squaredError() {
        return squaredError;
    }

    /** Learns from the last error. A filled value has no noise, so it counts as if it had. */
    void learn(double steps, double filledShare) {
        for (int k = 0; k < bases.size(); k++) {
            double[] own = Arrays.stream(squares.get(k))
                    .map(square -> square + filledShare)
                    .toArray();
            Sequences.blend(Math.max(LEAST_RATE, 1 / Math.max(1, steps / 2)), own, usual[k]);
            Sequences.blend(RECENT_RATE, own, recent[k]);
        }
        Sequences.blend(RECENT_RATE, squares.get(bases.size()), atVertices);
        double memory = Math.min(MEMORY, steps / (steps + 3));
        cells[0] = memory * cells[0] + (1 - filledShare) * walk.length;
        for (int k = 0; k < count; k++) {
            divergences[k] = memory * divergences[k] + (1 - filledShare) * traces[k];
            for (int l = 0; l < count; l++) {
                gram[k][l] = l < k ? gram[l][k] : memory * gram[k][l] + Rows.dot(removals.get(k), removals.get(l));
            }
        }
    }
}

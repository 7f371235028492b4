package io.graphsure.tables.internal.place;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.NearPoints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.util.MathArrays;

/**
 * Fits a {@link Covariance} by Vecchia's (1988) likelihood: each of some places is predicted from its nearest among
 * those before it, in a random order.
 */
final class CovarianceSearch {
    private static final int MOST_TERMS = 400;
    private static final int NEIGHBORS = 20;
    private static final int MOST_COLUMNS = 40;
    private static final double FINEST_STEP = 0.1;

    /** The deviation of the stretch before the data is seen. */
    private static final double USUAL_STRETCH = 0.5;

    private final double[][] places;
    private final List<int[]> terms;
    private final double extent;

    CovarianceSearch(double[][] places) {
        this.places = places;
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, places.length).boxed().toList());
        Collections.shuffle(order, new Random(0));
        int count = Math.min(MOST_TERMS, places.length - 1);
        // Early places show the long range and late ones the nugget, so a large set is sampled on a scale between the
        // two.
        terms = IntStream.rangeClosed(1, count)
                .map(i -> i + (int) ((places.length - 1 - count) * Math.pow((double) i / count, 3)))
                .mapToObj(rank -> {
                    NearPoints found = NearPoints.nearest(NEIGHBORS);
                    double[] target = places[order.get(rank)];
                    order.subList(0, rank)
                            .forEach(other ->
                                    found.offer(Math.pow(MathArrays.distance(target, places[other]), 2), other));
                    return IntStream.concat(
                                    IntStream.of(order.get(rank)),
                                    IntStream.range(0, found.size()).map(found::point))
                            .toArray();
                })
                .toList();
        extent = Math.max(
                1e-100,
                Arrays.stream(places)
                        .mapToDouble(place -> MathArrays.distance(place, places[0]))
                        .max()
                        .orElseThrow());
    }

    /**
     * Returns the likeliest covariance of a shape for some columns, by a search along each parameter with ever finer
     * steps.
     */
    Covariance fit(int shape, boolean mayStretch, double[][] columns) {
        double[][] sample = IntStream.range(0, Math.min(MOST_COLUMNS, columns.length))
                .mapToObj(i -> columns[i * columns.length / Math.min(MOST_COLUMNS, columns.length)])
                .toArray(double[][]::new);
        double[] lowest = {Math.log(extent / 1e4), Math.log(1e-4), -3, -3};
        double[] highest = {Math.log(2 * extent), Math.log(20), 3, 3};
        double[] best = DoubleStream.of(0.3, 0.06, 0.01, 0.002)
                .mapToObj(share -> new double[] {Math.log(share * extent), Math.log(0.15), 0, 0})
                .map(logs -> Map.entry(logs, cost(shape, logs, sample)))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
        double least = cost(shape, best, sample);
        for (double step = 1; step >= FINEST_STEP; ) {
            double before = least;
            for (int move = 0; move < (mayStretch ? 8 : 4); move++) {
                int k = move / 2;
                double[] tried = best.clone();
                tried[k] = Math.max(
                        lowest[k],
                        Math.min(highest[k], tried[k] + (move % 2 == 0 ? step : -step) * (k == 1 ? 1.5 : 0.7)));
                double cost = cost(shape, tried, sample);
                if (cost < least) {
                    best = tried;
                    least = cost;
                    move += 1 - move % 2;
                }
            }
            step /= before - least > 0.05 ? 1 : 2;
        }
        return new Covariance(shape, best);
    }

    /** Returns twice the negative log likelihood for each column, with the variance profiled out. */
    private double cost(int shape, double[] logs, double[][] columns) {
        Workers.checkInterrupt();
        Covariance covariance = new Covariance(shape, logs);
        double[] squares = new double[columns.length];
        double cost = (logs[2] * logs[2] + logs[3] * logs[3]) / (USUAL_STRETCH * USUAL_STRETCH) / columns.length;
        for (int[] term : terms) {
            int[] near = Arrays.copyOfRange(term, 1, term.length);
            double[] weights = covariance.weights(places, near, places[term[0]]);
            cost += StrictMath.log(weights[near.length]);
            Arrays.setAll(
                    squares,
                    t -> squares[t]
                            + Math.pow(columns[t][term[0]] - Kriging.apply(weights, near, columns[t]), 2)
                                    / weights[near.length]);
        }
        return cost
                + terms.size()
                        * Arrays.stream(squares)
                                .filter(square -> square > 0)
                                .map(StrictMath::log)
                                .average()
                                .orElse(0);
    }
}

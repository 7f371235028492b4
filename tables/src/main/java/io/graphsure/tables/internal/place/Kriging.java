package io.graphsure.tables.internal.place;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.KdTree;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Predicts complete columns at new places, by the mixture of several krigings that best predicts each known place from
 * the others.
 */
public final class Kriging {
    private static final int NEIGHBORS = 40;
    private static final int MOST_LEFT_OUT = 2000;
    private static final int MOST_SCORED_COLUMNS = 20;

    /**
     * A charge on the squared weights, in readings. Krigings differ little, so their mean is better than a lucky one.
     */
    private static final double CAUTION = 4;

    private static final double LEAST_WEIGHT = 0.03;

    /** A local scale of the errors counts as if so many more places had the overall one. */
    private static final double PRIOR_PLACES = 15;

    private final double[][] places;
    private final KdTree tree;
    private final Workers workers;
    private final List<Variant> variants;
    private final double[] weights;

    /**
     * The mixture's squared error over its kriging variance: for each column, and for each place over the usual one or
     * NaN.
     */
    private final double[] columnScales;

    private final double[] placeScales;

    /** Fits the krigings. A place is an array of coordinates, and there are at least three. */
    public Kriging(double[][] places, double[][] columns, Workers workers) {
        this.places = places;
        this.workers = workers;
        tree = new KdTree(Arrays.stream(places).flatMapToDouble(Arrays::stream).toArray(), places[0].length);
        variants = variants(columns);
        int count = Math.min(MOST_LEFT_OUT, places.length);
        int[] leftOut = IntStream.range(0, count)
                .map(i -> (int) ((long) i * places.length / count))
                .toArray();
        List<int[]> others = workers.map(count, i -> around(leftOut[i]));
        List<List<double[]>> predictions = variants.stream()
                .map(variant -> workers.map(count, i -> variant.predict(others.get(i), places[leftOut[i]])))
                .toList();
        int stride = 1 + columns.length / MOST_SCORED_COLUMNS;
        double[][] errors = predictions.stream()
                .map(own -> IntStream.range(0, columns.length)
                        .filter(t -> t % stride == 0)
                        .boxed()
                        .flatMapToDouble(
                                t -> IntStream.range(0, count).mapToDouble(i -> own.get(i)[t] - columns[t][leftOut[i]]))
                        .toArray())
                .toArray(double[][]::new);
        double unit = Math.max(
                1e-100,
                Math.sqrt(Arrays.stream(errors)
                        .mapToDouble(error -> Rows.dot(error, error) / error.length)
                        .min()
                        .orElseThrow()));
        weights = Arrays.stream(
                        Mixer.weigh(Objective.ofErrors(errors, unit, workers).withCaution(CAUTION)))
                .map(weight -> weight < LEAST_WEIGHT ? 0 : weight)
                .toArray();
        Rows.scale(weights, 1 / Arrays.stream(weights).sum());
        List<double[]> mixed = IntStream.range(0, count)
                .mapToObj(i -> Rows.mix(
                        weights, predictions.stream().map(own -> own.get(i)).toList()))
                .toList();
        double[][] squares = Cells.columns(
                columns.length,
                count,
                (t, i) -> Math.pow(mixed.get(i)[t] - columns[t][leftOut[i]], 2) / mixed.get(i)[columns.length]);
        columnScales = Arrays.stream(squares)
                .mapToDouble(column -> Arrays.stream(column).average().orElseThrow())
                .toArray();
        placeScales =
                DoubleStream.generate(() -> Double.NaN).limit(places.length).toArray();
        IntStream.range(0, count)
                .forEach(i -> placeScales[leftOut[i]] = IntStream.range(0, columns.length)
                        .mapToDouble(t -> squares[t][i] / columnScales[t])
                        .filter(Double::isFinite)
                        .average()
                        .orElse(1));
    }

    /**
     * Each of three smoothnesses comes twice: in a plane most may stretch, and of skewed values half are on the roots.
     */
    private List<Variant> variants(double[][] columns) {
        CovarianceSearch search = new CovarianceSearch(places);
        double[] all = Arrays.stream(columns).flatMapToDouble(Arrays::stream).toArray();
        boolean skewed = Arrays.stream(all).allMatch(value -> value >= 0)
                && Arrays.stream(all).average().orElseThrow() > 1.05 * Scatter.median(all);
        double[][] roots = skewed ? Matrices.map(columns, Math::sqrt) : columns;
        boolean plane = places[0].length == 2;
        return workers.map(plane || skewed ? 6 : 3, i -> {
            boolean rooted = skewed && i % 2 == 1;
            double[][] own = rooted ? roots : columns;
            return new Variant(search.fit(i % 3, plane && i >= 2, own), own, rooted);
        });
    }

    /** Returns each column's estimate of a reading at some places. */
    public List<Estimate> predict(double[][] wanted) {
        int count = columnScales.length;
        List<double[]> predicted = workers.map(wanted.length, i -> {
            int[] near = tree.nearest(wanted[i], NEIGHBORS);
            double[] sum = new double[count + 1];
            IntStream.range(0, weights.length)
                    .filter(k -> weights[k] > 0)
                    .forEach(k -> Rows.add(weights[k], variants.get(k).predict(near, wanted[i]), sum));
            double[] local = Arrays.stream(near)
                    .limit(NEIGHBORS / 3)
                    .mapToDouble(place -> placeScales[place])
                    .filter(Double::isFinite)
                    .toArray();
            sum[count] *= (Arrays.stream(local).sum() + PRIOR_PLACES) / (local.length + PRIOR_PLACES);
            return sum;
        });
        return IntStream.range(0, count)
                .mapToObj(t -> {
                    double[] values =
                            predicted.stream().mapToDouble(place -> place[t]).toArray();
                    return Estimate.of(values)
                            .withQuantiles(() -> (i, z) -> values[i]
                                    + z * Math.sqrt(columnScales[t] * predicted.get(i)[count]));
                })
                .toList();
    }

    private int[] around(int place) {
        return Arrays.stream(tree.nearest(places[place], NEIGHBORS + 1))
                .filter(other -> other != place)
                .toArray();
    }

    static double apply(double[] weights, int[] near, double[] column) {
        double sum = 0;
        for (int i = 0; i < near.length; i++) {
            sum += weights[i] * column[near[i]];
        }
        return sum;
    }

    /** One covariance on one scale. */
    private final class Variant {
        private static final int SAMPLED = 200;

        private final Covariance covariance;
        private final double[][] columns;
        private final boolean rooted;

        /**
         * The typical kriging variance among the known places, and each column's squared error over the kriging
         * variance.
         */
        private final double usualVariance;

        private final double[] spreads;

        Variant(Covariance covariance, double[][] columns, boolean rooted) {
            this.covariance = covariance;
            this.columns = columns;
            this.rooted = rooted;
            int count = Math.min(SAMPLED, places.length);
            spreads = new double[columns.length];
            double sum = 0;
            for (int i = 0; i < count; i++) {
                int place = (int) ((long) i * places.length / count);
                int[] near = around(place);
                double[] shares = covariance.weights(places, near, places[place]);
                sum += shares[near.length];
                Arrays.setAll(
                        spreads,
                        t -> spreads[t]
                                + Math.pow(columns[t][place] - apply(shares, near, columns[t]), 2)
                                        / shares[near.length]
                                        / count);
            }
            usualVariance = sum / count;
        }

        /** Returns each column's prediction, followed by the kriging variance over the typical one. */
        double[] predict(int[] near, double[] target) {
            double[] shares = covariance.weights(places, near, target);
            double[] predicted = new double[columns.length + 1];
            for (int t = 0; t < columns.length; t++) {
                double value = apply(shares, near, columns[t]);
                // The mean of a square is the square of the mean and the variance.
                predicted[t] = rooted ? value * Math.max(0, value) + spreads[t] * shares[near.length] : value;
            }
            predicted[columns.length] = shares[near.length] / usualVariance;
            return predicted;
        }
    }
}

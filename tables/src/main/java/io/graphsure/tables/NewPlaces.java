package io.graphsure.tables;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Circle;
import io.graphsure.estimators.Counts;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.place.Kriging;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Predicts a denoised table at places that have no readings, by kriging. The intervals are for a reading there, and
 * widen with the distance from the data. Time and memory grow in proportion to the places and the columns.
 */
public final class NewPlaces {
    private static final int FEWEST_PLACES = 3;

    /** So many columns are taken for a series, and share one covariance. */
    private static final int FEWEST_IN_SERIES = 8;

    private final Denoiser denoiser;
    private final double[][] known;
    private final double[][] wanted;

    private NewPlaces(Denoiser denoiser, double[][] known, double[][] wanted) {
        this.denoiser = denoiser;
        this.known = known;
        this.wanted = wanted;
    }

    /**
     * Prepares to predict. A place is an array of Cartesian coordinates.
     *
     * @param known the place of each of the denoiser's vertices, with NaN if it has none
     * @throws InvalidInputException if the places differ in their number of coordinates, or a new one lacks any
     */
    public static NewPlaces of(Denoiser denoiser, double[][] known, double[][] wanted) {
        denoiser.engine().graph().requireOnePerVertex("The list of places", known.length);
        for (double[] place : wanted) {
            if (place.length != known[0].length || !Arrays.stream(place).allMatch(Double::isFinite)) {
                throw new InvalidInputException("A new place needs " + known[0].length
                        + " finite coordinates, but one is " + Arrays.toString(place) + ".");
            }
        }
        return new NewPlaces(denoiser, known, wanted);
    }

    /**
     * Returns each column at the new places, under its own bounds. A column that is no measurement is NaN there.
     *
     * @param results what {@link Denoiser#denoiseTable} made of the table
     * @throws InvalidInputException if a column has readings at fewer than three places
     */
    public List<DenoiseResult> predict(Readings table, List<DenoiseResult> results) {
        List<Plan> plans = denoiser.plans(table);
        Readings data = denoiser.withExposure(table);
        boolean series = table.times().isPresent() || table.size() >= FEWEST_IN_SERIES;
        List<DenoiseResult> filled = series ? withFills(table, plans, results) : results;
        Estimate[] estimates = new Estimate[table.size()];
        double[] empty =
                DoubleStream.generate(() -> Double.NaN).limit(wanted.length).toArray();
        Arrays.fill(estimates, Estimate.of(empty).withQuantiles(() -> (v, z) -> Double.NaN));
        IntStream.range(0, table.size())
                .filter(column -> !results.get(column).isUnchanged())
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> series ? Settings.family(plans.get(column)) : column.toString()))
                .values()
                .forEach(group -> {
                    double[][] columns = group.stream()
                            .map(column -> usable(data, column, filled.get(column), series))
                            .toArray(double[][]::new);
                    List<Estimate> predicted =
                            Settings.family(plans.get(group.get(0))).equals(Circle.FAMILY)
                                    ? angles(columns)
                                    : krige(columns);
                    IntStream.range(0, group.size()).forEach(i -> estimates[group.get(i)] = predicted.get(i));
                });
        return IntStream.range(0, table.size())
                .mapToObj(column -> DenoiseResult.of(
                        estimates[column].recording("method", "kriging"),
                        bounded(plans.get(column)),
                        denoiser.engine().wording()))
                .toList();
    }

    /**
     * A series is kriged from the places that have a value at every time, so it needs the fills that a plan may have
     * withheld.
     */
    private List<DenoiseResult> withFills(Readings table, List<Plan> plans, List<DenoiseResult> results) {
        if (IntStream.range(0, table.size())
                .noneMatch(t ->
                        plans.get(t).is(Settings.KEEP_MISSING) && results.get(t).missingCount() > 0)) {
            return results;
        }
        List<DenoiseResult> filled = new ArrayList<>();
        denoiser.denoiseTable(table, Plan.EMPTY.with(Settings.KEEP_MISSING, false), filled::add);
        return filled;
    }

    private static Plan bounded(Plan plan) {
        double top = Settings.family(plan).equals(Counts.PROPORTIONS)
                ? plan.find(Settings.PER).orElse(1.0)
                : Double.POSITIVE_INFINITY;
        return !plan.has(Settings.CLIP)
                        && Set.of(Counts.FAMILY, Counts.PROPORTIONS).contains(Settings.family(plan))
                ? plan.with(Settings.CLIP, List.of(0.0, top))
                : plan;
    }

    /**
     * Kriging allows for noise itself, so it takes the readings. Estimates stand in where the noise is uneven, and in
     * the gaps of a series.
     */
    private double[] usable(Readings data, int column, DenoiseResult result, boolean series) {
        double[] estimates = result.values();
        double[] values = data.denominators(column).isPresent() || data.has(Readings.Layer.ERRORS)
                ? estimates.clone()
                : data.column(column).clone();
        Arrays.stream(result.outliers()).forEach(v -> values[v] = Double.NaN);
        Arrays.stream(result.missing()).forEach(v -> values[v] = series ? estimates[v] : Double.NaN);
        if (series && result.outliers().length > 0) {
            double[] around = Walks.meanOfKnown(denoiser.engine().graph(), values, 2);
            Arrays.stream(result.outliers()).forEach(v -> values[v] = around[v]);
        }
        return values;
    }

    private List<Estimate> krige(double[][] columns) {
        int[] used = IntStream.range(0, known.length)
                .filter(v -> Arrays.stream(known[v]).allMatch(Double::isFinite)
                        && Arrays.stream(columns).noneMatch(column -> Double.isNaN(column[v])))
                .toArray();
        if (used.length < FEWEST_PLACES) {
            throw new InvalidInputException("Predicting at new places needs readings at " + FEWEST_PLACES
                    + " places or more, but there are " + used.length + ".");
        }
        return new Kriging(
                        Arrays.stream(used).mapToObj(v -> known[v]).toArray(double[][]::new),
                        Matrices.columns(columns, used),
                        denoiser.engine().workers())
                .predict(wanted);
    }

    private List<Estimate> angles(double[][] columns) {
        Circle circle = Circle.of(columns);
        List<Estimate> cosines = krige(Matrices.map(columns, circle::x));
        List<Estimate> sines = krige(Matrices.map(columns, circle::y));
        return IntStream.range(0, columns.length)
                .mapToObj(t -> circle.angles(cosines.get(t), sines.get(t)))
                .toList();
    }
}

package io.graphsure.estimators;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Walks;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Problem;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Counts with their exposures, as columns, for the estimators of the family {@value #FAMILY}. A missing value has no
 * events and the exposure 0. A rate is in events for each unit of exposure. The arrays are not copied.
 */
public final class Counts {
    /** The name of the family. */
    public static final String FAMILY = "counts";

    /** The name of the family whose events are successes out of trials. Its exposure is the trials. */
    public static final String PROPORTIONS = "proportions";

    /** Added to each exposure over the mean one, so that a vertex with next to none has no vast deviation. */
    private static final double LEAST_RELATIVE = 0.1;

    /** Where more events are expected, the real scatter outweighs chance, and a cell should have no more say. */
    private static final double SATURATION = 10;

    /** The events that are added to both sides of a ratio, so that an empty pool says little. */
    private static final double PRIOR_EVENTS = 0.5;

    private static final int WIDEST_RANGE = 10_000;

    private final double[][] events;
    private final double[][] exposure;
    private final boolean ofTrials;

    private Counts(double[][] events, double[][] exposure, boolean ofTrials) {
        this.ofTrials = ofTrials;
        this.events = events;
        this.exposure = exposure;
    }

    /** Wraps columns of events and of exposure. */
    public static Counts of(double[][] events, double[][] exposure) {
        return new Counts(events, exposure, false);
    }

    /** Wraps columns of successes and of trials. */
    public static Counts ofTrials(double[][] successes, double[][] trials) {
        return new Counts(successes, trials, true);
    }

    /** Returns whether a problem is one of counts or of proportions. */
    public static boolean suit(Problem problem) {
        return problem.isOf(FAMILY) || problem.isOf(PROPORTIONS);
    }

    /** Returns a problem's counts. Without an exposure, each has the exposure 1. */
    public static Counts of(Problem problem) {
        Cells cells = problem.cells();
        List<Optional<double[]>> given = exposures(problem);
        double[][] exposure = new double[cells.times()][];
        Arrays.setAll(exposure, t -> {
            double[] column = given.get(t).map(double[]::clone).orElseGet(() -> ones(cells.vertexCount()));
            cells.missing().get(t).stream().forEach(v -> column[v] = 0);
            return column;
        });
        return new Counts(
                cells.filledWith(new double[cells.gapCount()]).columns(), exposure, problem.isOf(PROPORTIONS));
    }

    private static double[] ones(int length) {
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    private static List<Optional<double[]>> exposures(Problem problem) {
        return IntStream.range(0, problem.cells().times())
                .mapToObj(t -> problem.readings().denominators(t))
                .toList();
    }

    /** Returns the shape of the noise in the root of a rate, averaged over a problem's columns. */
    public static Noise noise(Problem problem) {
        List<double[]> columns =
                exposures(problem).stream().flatMap(Optional::stream).toList();
        double[] relative = new double[problem.cells().vertexCount()];
        for (double[] column : columns) {
            double mean =
                    Arrays.stream(column).filter(each -> each > 0).average().orElse(1);
            Arrays.setAll(relative, v -> relative[v] + (column[v] > 0 ? column[v] / mean / columns.size() : 0));
        }
        if (Arrays.stream(relative).allMatch(each -> each == relative[0])) {
            return problem.bench().noise();
        }
        return problem.bench()
                .independentNoise(Arrays.stream(relative)
                        .map(each -> 1 / Math.sqrt((each + LEAST_RELATIVE) / (1 + LEAST_RELATIVE)))
                        .toArray());
    }

    /** Returns the mean of a Poisson count, given that it lies in a range. */
    public static double meanWithin(double least, double most, double mean) {
        double[] logChances = new double[(int) Math.min(WIDEST_RANGE, most - least) + 1];
        for (int k = 1; k < logChances.length; k++) {
            logChances[k] = logChances[k - 1] + StrictMath.log((mean + Double.MIN_NORMAL) / (least + k));
        }
        double top = Arrays.stream(logChances).max().orElseThrow();
        double[] chances = Arrays.stream(logChances)
                .map(each -> StrictMath.exp(each - top))
                .toArray();
        return least
                + IntStream.range(0, chances.length)
                                .mapToDouble(k -> k * chances[k])
                                .sum()
                        / Arrays.stream(chances).sum();
    }

    /** Returns the columns of events. */
    public double[][] events() {
        return events;
    }

    /** Returns the columns of exposure. */
    public double[][] exposure() {
        return exposure;
    }

    /** Returns whether the exposure is a number of trials. */
    public boolean hasTrials() {
        return ofTrials;
    }

    /**
     * Returns a random part of these counts, which is independent of the rest. Of Poisson counts it keeps each event by
     * chance, and the exposure as it is. Of trials it keeps the share, but at least one, with their successes.
     */
    public Counts part(double share, RandomGenerator random) {
        if (!ofTrials) {
            return of(cells((t, v) -> events[t][v] - Thinning.ofEvents(events[t][v], share, random)), exposure);
        }
        double[][] kept = cells((t, v) -> exposure[t][v]
                - Math.max(
                        0,
                        Math.floor(Math.min(exposure[t][v] - 1, (1 - share) * exposure[t][v] + random.nextDouble()))));
        return ofTrials(
                cells((t, v) -> events[t][v]
                        - Thinning.ofTrials(events[t][v], exposure[t][v], exposure[t][v] - kept[t][v], random)),
                kept);
    }

    /** Returns the number of columns. */
    public int times() {
        return events.length;
    }

    /** Returns the length of a column. */
    public int vertexCount() {
        return events[0].length;
    }

    /** Returns the expected counts under some rates, as new columns. */
    public double[][] expected(double[][] rates) {
        return cells((t, v) -> rates[t][v] * exposure[t][v]);
    }

    /** Returns new columns of this shape. */
    public double[][] cells(Cells.CellValue value) {
        return Cells.columns(times(), vertexCount(), value);
    }

    /**
     * Corrects a guess at the rates by the ratio of the events around each cell to those that the guess expects there.
     * The pools are random walks of some length, which only average, so the result stays positive. The first step
     * always moves, so a count does not vouch for itself.
     */
    public double[][] pooled(double[][] guess, Graph graph, int steps, Workers workers) {
        return workers.map(times(), t -> {
                    double[][] sides = new double[2][vertexCount()];
                    for (int v = 0; v < vertexCount(); v++) {
                        double mean = guess[t][v] * exposure[t][v];
                        sides[0][v] = events[t][v] / (1 + mean / SATURATION);
                        sides[1][v] = mean / (1 + mean / SATURATION);
                    }
                    List<double[]> pooled = workers.map(2, side -> walk(graph, sides[side], steps));
                    return IntStream.range(0, vertexCount())
                            .mapToDouble(v -> {
                                double prior = PRIOR_EVENTS / (1 + graph.neighborCount(v)) / steps;
                                return guess[t][v] * (pooled.get(0)[v] + prior) / (pooled.get(1)[v] + prior);
                            })
                            .toArray();
                })
                .toArray(double[][]::new);
    }

    private static double[] walk(Graph graph, double[] start, int steps) {
        double[] sums = graph.adjacencyTimes(Walks.mean(graph, start, steps - 1));
        Arrays.setAll(sums, v -> graph.degree(v) > 0 ? sums[v] / graph.degree(v) : 0);
        return sums;
    }
}

package io.graphsure.core.internal.method.fill;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.HiddenCells;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plugin.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The step that fills gaps: with the mixture of the {@link GapFiller}s that best predicts cells hidden from them, for
 * each kind of gap.
 */
public record Filling(List<Named<GapFiller>> fillers) {
    /**
     * The hidden cells of the other kinds of gap count for this many, or for this share of themselves, when the weights
     * of one kind are chosen.
     */
    private static final double BORROWED_CELLS = 300;

    private static final double LEAST_BORROWED = 0.5;

    /**
     * A charge on the squared weights, in cells. The errors in one outage go together, so the best fill is often only
     * lucky.
     */
    private static final double CAUTION = 30;

    /** The share of the readings' range by which a fill may leave it. */
    private static final double OVERSHOOT = 0.1;

    /** Returns a problem with its gaps filled. Where no filler suits it, they are only interpolated. */
    public Problem fill(Problem problem) {
        Cells cells = problem.cells();
        if (cells.gapCount() == 0) {
            return problem;
        }
        Problem rough = problem.with(cells.interpolated(problem.noise()));
        // A fill of counts says nothing about their rate.
        Filling suited = new Filling(fillers.stream()
                .filter(filler -> problem.readings().denominators(0).isEmpty())
                .filter(filler -> filler.call(() -> filler.value().suits(rough)))
                .toList());
        return suited.fillers.isEmpty() ? rough : suited.weighed(rough);
    }

    private Problem weighed(Problem rough) {
        rough.engine().progress().progress("Filling gaps", 0, 0);
        Cells cells = rough.cells();
        Cells sparser = HiddenCells.from(cells, rough.engine().seed()).interpolated(rough.noise());
        double[] truth = sparser.inGaps((t, v) -> cells.isObserved(t, v) ? cells.columns()[t][v] : Double.NaN);
        Attempt trial = new Attempt(rough.with(sparser));
        Attempt real = new Attempt(rough);
        Workers workers = rough.engine().workers();
        double[][] weights = {};
        for (boolean building : List.of(false, true)) {
            List<Named<GapFiller>> due = fillers.stream()
                    .filter(filler -> filler.call(filler.value()::buildsOnOthers) == building)
                    .toList();
            for (Named<GapFiller> filler : due) {
                // A filler may have one large task, so two threads are best used on the two attempts.

                List<Integer> counts = (workers.threads() == 2 ? workers : Workers.of(1))
                        .map(2, i -> (i == 0 ? trial : real).add(filler));

                if (!counts.get(0).equals(counts.get(1))) {
                    throw filler.broke("returned another number of fills for further gaps");
                }
            }
            weights = bestWeights(trial, truth, workers);
            trial.mix(weights);
            real.mix(weights);
        }
        String used = real.namesOf(weights);

        return rough.filled(real.problem.cells(), trial.problem.cells())
                .then((t, estimate) -> estimate.recording("fill", used));
    }

    /** Returns the weights for each kind of gap. With nothing to go by, the rough fill is kept. */
    private static double[][] bestWeights(Attempt trial, double[] truth, Workers workers) {
        int[] scored = IntStream.range(0, truth.length)
                .filter(gap -> !Double.isNaN(truth[gap]))
                .toArray();
        List<Objective> byKind = IntStream.range(0, GapDepths.KINDS)
                .mapToObj(kind -> {
                    int[] own = Arrays.stream(scored)
                            .filter(gap -> trial.kinds[gap] == kind)
                            .toArray();
                    double[][] errors = trial.fills.stream()
                            .map(fill -> Arrays.stream(own)
                                    .mapToDouble(gap -> fill[gap] - truth[gap])
                                    .toArray())
                            .toArray(double[][]::new);
                    double least = Arrays.stream(errors)
                            .mapToDouble(error -> Rows.dot(error, error))
                            .min()
                            .orElseThrow();
                    return Objective.ofErrors(
                            errors, Math.max(1e-100, Math.sqrt(least / Math.max(1, own.length))), workers);
                })
                .toList();
        Objective all =
                byKind.stream().reduce((first, second) -> first.plus(1, second)).orElseThrow();
        return byKind.stream()
                .map(own ->
                        Mixer.weigh(own.plus(Math.max(LEAST_BORROWED, BORROWED_CELLS / Math.max(1, scored.length)), all)
                                .withCaution(CAUTION)))
                .toArray(double[][]::new);
    }

    /** Returns a filled problem's estimates with the weighed fill, and its error, in the gaps. */
    public static List<Estimate> keepFill(Problem filled, Solution solution, List<Estimate> estimates) {
        Cells cells = filled.cells();
        if (cells.gapCount() == 0) {
            return estimates;
        }
        DoubleSummaryStatistics range = rangeOfReadings(filled);
        double margin = OVERSHOOT * (range.getMax() - range.getMin());
        boolean weighed = filled.trial().isPresent();

        Lazy<Cells.CellValue> variances = new Lazy<>(() -> FillErrors.of(filled, estimates));
        return IntStream.range(0, estimates.size())
                .mapToObj(t -> {
                    double[] values = estimates.get(t).values().clone();
                    for (int v : cells.missing().get(t).stream().toArray()) {
                        double fill = weighed && !solution.refinesFills() ? cells.columns()[t][v] : values[v];
                        values[v] = margin > 0
                                ? Math.max(
                                        range.getMin()
                                                - (range.getMin() < 0 ? margin : Math.min(margin, range.getMin())),
                                        Math.min(range.getMax() + margin, fill))
                                : fill;
                    }
                    Estimate kept = estimates.get(t).withValues(values);
                    return !weighed
                            ? kept
                            : kept.mapQuantiles(observed -> (v, z) -> cells.isObserved(t, v)
                                    ? observed.at(v, z)
                                    : Math.max(
                                            filled.isOf(Family.GAUSSIAN) ? Double.NEGATIVE_INFINITY : 0,
                                            values[v]
                                                    + z
                                                            * Math.sqrt(variances
                                                                    .get()
                                                                    .at(t, v))));
                })
                .toList();
    }

    private static DoubleSummaryStatistics rangeOfReadings(Problem problem) {
        return IntStream.range(0, problem.cells().times())
                .boxed()
                .flatMapToDouble(t -> {
                    double[] column = problem.cells().observedColumn(t);
                    problem.readings()
                            .denominators(t)
                            .ifPresent(sizes -> Arrays.setAll(column, v -> column[v] / sizes[v]));
                    return Arrays.stream(column);
                })
                .filter(Double::isFinite)
                .summaryStatistics();
    }

    /** The fills of one set of gaps, which hold their mixture so far. */
    private static final class Attempt {
        private final List<double[]> fills = new ArrayList<>();
        private final List<String> names = new ArrayList<>(List.of("neighbors"));
        private final int[] kinds;
        private Problem problem;

        Attempt(Problem rough) {
            problem = rough;
            kinds = Arrays.stream(rough.cells().inGaps(new GapDepths(rough.cells())::kind))
                    .mapToInt(kind -> (int) kind)
                    .toArray();
            fills.add(rough.cells().inGaps((t, v) -> rough.cells().columns()[t][v]));
        }

        /** Runs a filler, and returns the number of its fills. */
        int add(Named<GapFiller> filler) {
            List<double[]> more = filler.call(() -> filler.value().fill(problem));
            more.forEach(fill -> fills.add(filler.checked(fill, fills.get(0).length)));
            names.addAll(Collections.nCopies(more.size(), filler.name()));
            return more.size();
        }

        String namesOf(double[][] weights) {
            return IntStream.range(0, fills.size())
                    .filter(k -> Arrays.stream(weights).anyMatch(ofKind -> ofKind[k] > 0))
                    .mapToObj(names::get)
                    .distinct()
                    .collect(Collectors.joining("; "));
        }

        void mix(double[][] weights) {
            double[] mixed = new double[kinds.length];
            for (int k = 0; k < fills.size(); k++) {
                double[] fill = fills.get(k);
                for (int gap = 0; gap < mixed.length; gap++) {
                    mixed[gap] += weights[kinds[gap]][k] * fill[gap];
                }
            }
            problem = problem.with(problem.cells().filledWith(mixed));
        }
    }
}

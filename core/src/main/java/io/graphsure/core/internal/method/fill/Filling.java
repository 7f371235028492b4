package io.graphsure.core.internal.method.fill;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Mixer;
import io.graphsure.core.pipeline.Objective;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The step that fills gaps: with the mixture of the {@link GapFiller}s that best predicts cells hidden from them. */
public record Filling(List<Named<GapFiller>> fillers) {
    /** Returns a problem with its gaps filled. Where no filler suits it, they are only interpolated. */
    public Problem fill(Problem problem) {
        Cells cells = problem.cells();
        if (cells.gapCount() == 0) {
            return problem;
        }
        Problem rough = problem.with(cells.interpolated(problem.noise()));
        // A fill of counts says nothing about their rate.
        Filling suited = new Filling(fillers.stream()
                .filter(filler -> !problem.readings().has(Readings.Layer.EXPOSURE))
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
        double[] weights = {};
        for (boolean building : List.of(false, true)) {
            for (Named<GapFiller> filler : fillers) {
                if (filler.call(filler.value()::buildsOnOthers) == building && trial.add(filler) != real.add(filler)) {
                    throw filler.broke("returned another number of fills for further gaps");
                }
            }
            weights = bestWeights(trial.fills, truth, rough.engine().workers());
            trial.mix(weights);
            real.mix(weights);
        }
        String used = real.namesOf(weights);
        return rough.filled(real.problem.cells(), trial.problem.cells())
                .then((t, estimate) -> estimate.recording("fill", used));
    }

    /** With nothing to go by, the rough fill is kept. */
    private static double[] bestWeights(List<double[]> fills, double[] truth, Workers workers) {
        double[][] errors = fills.stream()
                .map(fill -> IntStream.range(0, truth.length)
                        .filter(gap -> !Double.isNaN(truth[gap]))
                        .mapToDouble(gap -> fill[gap] - truth[gap])
                        .toArray())
                .toArray(double[][]::new);
        double least = Arrays.stream(errors)
                .mapToDouble(error -> Rows.dot(error, error))
                .min()
                .orElseThrow();
        return Mixer.weigh(Objective.ofErrors(errors, Math.max(1e-100, Math.sqrt(least)), workers));
    }

    /** Returns a filled problem's estimates with the weighed fill, and its error, in the gaps. */
    public static List<Estimate> keepFill(Problem filled, Solution solution, List<Estimate> estimates) {
        if (filled.trial().isEmpty()) {
            return estimates;
        }
        Cells cells = filled.cells();

        Lazy<Cells.CellValue> variances = new Lazy<>(() -> FillErrors.of(filled, estimates));
        return IntStream.range(0, estimates.size())
                .mapToObj(t -> {
                    double[] values = estimates.get(t).values().clone();
                    if (!solution.refinesFills()) {
                        cells.missing().get(t).stream().forEach(v -> values[v] = cells.columns()[t][v]);
                    }
                    return estimates
                            .get(t)
                            .withValues(values)
                            .mapQuantiles(observed -> (v, z) -> cells.isObserved(t, v)
                                    ? observed.at(v, z)
                                    : values[v] + z * Math.sqrt(variances.get().at(t, v)));
                })
                .toList();
    }

    /** The fills of one set of gaps, which hold their mixture so far. */
    private static final class Attempt {
        private final List<double[]> fills = new ArrayList<>();
        private final List<String> names = new ArrayList<>(List.of("neighbors"));
        private Problem problem;

        Attempt(Problem rough) {
            problem = rough;
            fills.add(rough.cells().inGaps((t, v) -> rough.cells().columns()[t][v]));
        }

        /** Runs a filler, and returns the number of its fills. */
        int add(Named<GapFiller> filler) {
            List<double[]> more = filler.call(() -> filler.value().fill(problem));
            more.forEach(fill -> fills.add(filler.checked(fill, fills.get(0).length)));
            names.addAll(Collections.nCopies(more.size(), filler.name()));
            return more.size();
        }

        String namesOf(double[] weights) {
            return IntStream.range(0, weights.length)
                    .filter(k -> weights[k] > 0)
                    .mapToObj(names::get)
                    .distinct()
                    .collect(Collectors.joining("; "));
        }

        void mix(double[] weights) {
            problem = problem.with(problem.cells().filledWith(Rows.mix(weights, fills)));
        }
    }
}

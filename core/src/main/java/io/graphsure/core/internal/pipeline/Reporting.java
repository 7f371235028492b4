package io.graphsure.core.internal.pipeline;

import io.graphsure.core.graph.Components;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The last step: estimates become outcomes, in the caller's numbering and with all that there is to say about them. */
record Reporting(Bench bench, Planning planning) {
    /** Below this the squares and fourth powers that estimators and rules form may round to 0. */
    private static final double SMALLEST = 1e-60;

    private static final Finding EMPTY =
            Finding.warning("empty-signal", "The signal has no values, so it stays empty.");
    private static final Finding UNFILLABLE =
            Finding.warning("unfillable", "Some vertices have no value and no path to one, so they stay empty.");
    private static final Finding TINY = Finding.warning(
            "tiny-values", "All values are smaller than 1e-60, where the arithmetic loses them. Rescale the signal.");
    private static final Finding HUBS = Finding.note(
            "weakened-hubs",
            "A few vertices have far more weight on their edges than the others, so those edges were weakened.");

    /** Returns the vertices that are missing from every column, as is all the rest of their components. */
    BitSet unfillable(Cells cells) {
        BitSet neverObserved = (BitSet) cells.missing().get(0).clone();
        cells.missing().forEach(neverObserved::and);
        if (neverObserved.isEmpty()) {
            return neverObserved;
        }
        Components components = bench.engine().graph().components();
        BitSet seen = new BitSet();
        IntStream.range(0, cells.vertexCount())
                .filter(v -> !neverObserved.get(v))
                .forEach(v -> seen.set(components.of(v)));
        return Cells.where(cells.vertexCount(), v -> !seen.get(components.of(v)));
    }

    /** Returns the outcome of one of the caller's columns, which was a time of a problem as it was read. */
    Outcome outcome(int column, Problem problem, int time, BitSet unfillable, Estimate solved) {
        Plan plan = planning.of(column);
        Cells read = problem.cells();
        if (plan.is(Settings.UNCHANGED)) {
            return unchanged(column, read);
        }
        Estimate kept = plan.is(Settings.OUTLIERS) ? solved : withOwnValues(solved, problem, time);
        Estimate estimate = plan.find(Settings.PER)
                .map(per -> kept.map((v, value) -> per * value))
                .orElse(kept);
        if (bench.hasWeakenedHubs() && !estimate.shares().isEmpty()) {
            estimate = estimate.with(HUBS);
        }
        if (!unfillable.isEmpty()) {
            estimate =
                    estimate.with(unfillable.cardinality() == read.vertexCount() ? EMPTY : UNFILLABLE.at(unfillable));
        }
        if (isTiny(read.columns()[time])) {
            estimate = estimate.with(TINY);
        }
        if ((plan.has(Settings.LEVEL) || plan.has(Settings.ABOVE))
                && estimate.quantiles().isEmpty()) {
            estimate = estimate.withQuantiles(() -> (v, z) -> Double.NaN);
        }
        BitSet missing = read.missing().get(time);
        return Outcome.of(
                read.isBlank(time) ? estimate.withError(Double.NaN) : estimate,
                planning.decisions(column),
                plan,
                bench.provenance(plan),
                missing,
                plan.is(Settings.KEEP_MISSING) ? missing : unfillable,
                bench.graph().order()::numberOf);
    }

    private Outcome unchanged(int column, Cells read) {
        Plan plan = planning.of(column);
        double[] values = read.columns()[0];
        return Outcome.of(
                Estimate.of(values).withQuantiles(() -> (v, z) -> values[v]),
                planning.decisions(column),
                plan.with(Settings.CLIP, Settings.CLIP.usual().orElseThrow()),
                plan.describe(List.of(Settings.UNCHANGED)),
                read.missing().get(0),
                new BitSet(),
                bench.graph().order()::numberOf);
    }

    /** A change of scale and back would leave the readings that were set aside a rounding away from what they were. */
    private static Estimate withOwnValues(Estimate estimate, Problem problem, int time) {
        if (estimate.setAside().isEmpty()) {
            return estimate;
        }
        double[] values = estimate.values().clone();
        Optional<double[]> sizes = problem.readings().denominators(time);
        estimate.setAsideVertices().stream()
                .forEach(v -> values[v] = problem.cells().columns()[time][v]
                        / sizes.map(all -> all[v]).orElse(1.0));
        return estimate.withValues(values);
    }

    private static boolean isTiny(double[] values) {
        return Arrays.stream(values).noneMatch(value -> Math.abs(value) >= SMALLEST)
                && Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0);
    }
}

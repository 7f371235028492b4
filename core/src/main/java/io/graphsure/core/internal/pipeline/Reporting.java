package io.graphsure.core.internal.pipeline;

import io.graphsure.core.graph.Components;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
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
        BitSet unfillable = new BitSet();
        neverObserved.stream().filter(v -> !seen.get(components.of(v))).forEach(unfillable::set);
        return unfillable;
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
        Renumbering order = bench.graph().order();
        BitSet missing = read.missing().get(time);
        List<Finding> findings = new ArrayList<>(planning.decisions(column));
        findings.addAll(estimate.findings());
        if (bench.hasWeakenedHubs() && !estimate.shares().isEmpty()) {
            findings.add(HUBS);
        }
        if (!unfillable.isEmpty()) {
            findings.add(unfillable.cardinality() == read.vertexCount() ? EMPTY : UNFILLABLE.at(unfillable));
        }
        if (isTiny(read.columns()[time])) {
            findings.add(TINY);
        }
        Estimate renumbered = Estimate.of(order.undo(estimate.values()))
                .withSigma(estimate.sigma())
                .withError(read.isBlank(time) ? Double.NaN : estimate.meanSquaredError())
                .withShares(estimate.shares())
                .wrappedBy(estimate.wrap());
        if (plan.has(Settings.LEVEL) || plan.has(Settings.ABOVE)) {
            Quantiles quantiles = estimate.quantiles().orElse((v, z) -> Double.NaN);
            renumbered = renumbered.withQuantiles(() -> (v, z) -> quantiles.at(order.numberOf(v), z));
        }
        for (Finding finding : findings) {
            renumbered = renumbered.with(undo(finding));
        }
        for (Finding reason : estimate.setAside()) {
            renumbered = renumbered.withSetAside(undo(reason));
        }
        Map<String, String> provenance = bench.provenance(plan);
        provenance.putAll(estimate.provenance());
        return Outcome.of(
                renumbered,
                plan,
                provenance,
                undo(missing),
                undo(plan.is(Settings.KEEP_MISSING) ? missing : unfillable));
    }

    private Outcome unchanged(int column, Cells read) {
        Plan plan = planning.of(column);
        double[] values = bench.graph().order().undo(read.columns()[0]);
        Estimate same = Estimate.of(values)
                .withQuantiles(() -> (v, z) -> values[v])
                .with(planning.decisions(column).get(0));
        List<Double> open = Settings.CLIP.usual().orElseThrow();
        return Outcome.of(
                same,
                plan.with(Settings.CLIP, open),
                plan.describe(List.of(Settings.UNCHANGED)),
                undo(read.missing().get(0)),
                new BitSet());
    }

    /** A change of scale and back would leave the readings that were set aside a rounding away from what they were. */
    private static Estimate withOwnValues(Estimate estimate, Problem problem, int time) {
        if (estimate.setAside().isEmpty()) {
            return estimate;
        }
        double[] values = estimate.values().clone();
        Optional<double[]> sizes = problem.readings().denominators(time);
        estimate.setAside().stream()
                .flatMapToInt(reason -> Arrays.stream(reason.vertices()))
                .forEach(v -> values[v] = problem.cells().columns()[time][v]
                        / sizes.map(all -> all[v]).orElse(1.0));
        return estimate.withValues(values);
    }

    private Finding undo(Finding finding) {
        BitSet vertices = new BitSet();
        Arrays.stream(finding.vertices()).forEach(vertices::set);
        return finding.at(undo(vertices));
    }

    private BitSet undo(BitSet working) {
        Renumbering order = bench.graph().order();
        if (order.isIdentity() || working.isEmpty()) {
            return working;
        }
        BitSet callers = new BitSet();
        IntStream.range(0, order.graph().vertexCount())
                .filter(v -> working.get(order.numberOf(v)))
                .forEach(callers::set);
        return callers;
    }

    private static boolean isTiny(double[] values) {
        return Arrays.stream(values).noneMatch(value -> Math.abs(value) >= SMALLEST)
                && Arrays.stream(values).anyMatch(value -> Math.abs(value) > 0);
    }
}

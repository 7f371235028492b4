package io.graphsure.tables.internal.level;

import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.cycle.Cycles;
import io.graphsure.tables.internal.dense.Sequences;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Puts the columns of a Gaussian table in like units, if they clearly are not. Usually they already are. */
public final class ColumnUnits implements Screen {
    /** Columns must differ by this many times the usual evidence to count as being in other units. */
    private static final double CAUTION = 3;

    @Override
    public String name() {
        return "column-units";
    }

    /** Other screens compare columns, so this one comes first. */
    @Override
    public int rank() {
        return -10;
    }

    @Override
    public Problem screen(Problem problem) {
        if (!problem.isOf(Family.GAUSSIAN) || !problem.isTable() || isInOneUnit(problem)) {
            return problem;
        }
        SpectralEngine engine = problem.engine();
        engine.progress().progress("Looking over the table", 0, 0);
        Cells rough = problem.cells().interpolated(problem.noise());
        double[] units = RelativeLevels.of(
                new LineBounds(rough, engine.graph(), engine.workers())
                        .ofColumns().stream().map(NoiseBound::unexplained).toList(),
                CAUTION);
        double[] medians =
                Arrays.stream(rough.columns()).mapToDouble(Scatter::median).toArray();
        double[] spreads =
                Arrays.stream(rough.columns()).mapToDouble(Scatter::spread).toArray();
        double spread = Scatter.median(spreads);
        // A unit scales a column's roughness and its spread alike, so the one that departs less decides.
        Arrays.setAll(
                units,
                t -> spreads[t] > 0 && spread > 0
                        ? Sequences.medianOfFew(new double[] {1, units[t], spreads[t] / spread})
                        : 1);
        double[] steps = IntStream.range(1, medians.length)
                .mapToDouble(t -> Math.abs(medians[t] - medians[t - 1]))
                .toArray();
        boolean unlike = Arrays.stream(units).anyMatch(unit -> unit != 1) || Scatter.median(steps) > 10 * spread;
        return unlike ? problem.inUnits(medians, units) : problem;
    }

    /** The columns of a series may differ greatly, as a rush hour does from midnight, but never in their unit. */
    private static boolean isInOneUnit(Problem problem) {
        Readings readings = problem.readings();
        return readings.times().isPresent()
                || readings.has(Readings.Layer.ERRORS)
                || IntStream.range(0, readings.size()).anyMatch(problem.cells()::isBlank)
                || Cycles.periodOf(readings).isPresent();
    }
}

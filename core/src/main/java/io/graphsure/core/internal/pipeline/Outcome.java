package io.graphsure.core.internal.pipeline;

import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Share;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.special.Erf;

/**
 * What a result holds, in the caller's numbering.
 *
 * @param missing the vertices that had no value
 * @param setAside those whose readings took no part
 * @param filled those of both kinds whose results are estimates alone
 * @param reasons the findings that set readings aside
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Outcome(
        double[] values,
        Optional<double[]> lower,
        Optional<double[]> upper,
        Optional<double[]> exceedance,
        double sigma,
        OptionalDouble estimatedRmse,
        BitSet missing,
        BitSet setAside,
        BitSet filled,
        List<Share> shares,
        List<Finding> findings,
        List<Finding> reasons,
        Map<String, String> provenance) {
    /** No probability is told from 0 or 1 beyond so many deviations. */
    private static final double FARTHEST = 6;

    private static final int HALVINGS = 24;

    /**
     * Takes an estimate within a plan's limits, with the intervals that it asks for, and with some vertices empty.
     *
     * @param decisions findings that go before the estimate's own
     * @param numberOf the number that each of the caller's vertices has in the other arguments
     */
    public static Outcome of(
            Estimate estimate,
            List<Finding> decisions,
            Plan plan,
            Map<String, String> settings,
            BitSet missing,
            BitSet empty,
            IntUnaryOperator numberOf) {
        double least = plan.get(Settings.CLIP).get(0);
        double most = plan.get(Settings.CLIP).get(1);
        DoubleUnaryOperator clip = value -> value < least ? least : value > most ? most : value;
        // The limits and the line are about angles as they are written.
        DoubleUnaryOperator shown = estimate.wrap().andThen(clip);
        double[] values = estimate.values().clone();
        empty.stream().forEach(v -> values[v] = Double.NaN);
        Function<IntToDoubleFunction, double[]> array = value -> IntStream.range(0, values.length)
                .map(numberOf)
                .mapToDouble(value)
                .toArray();
        UnaryOperator<BitSet> set =
                own -> own.isEmpty() ? own : Cells.where(values.length, v -> own.get(numberOf.applyAsInt(v)));
        UnaryOperator<Finding> told = finding -> {
            BitSet own = new BitSet();
            Arrays.stream(finding.vertices()).forEach(own::set);
            return finding.at(set.apply(own));
        };
        Function<Integer, Optional<double[]>> end = side -> plan.find(Settings.LEVEL)
                .flatMap(level -> estimate.quantiles().map(quantiles -> {
                    double z = side * Quantiles.z(level);
                    // An interval always holds its estimate.
                    return array.apply(v ->
                            shown.applyAsDouble(side * Math.max(side * values[v], side * quantiles.at(v, z))));
                }));
        Optional<double[]> exceedance = plan.find(Settings.ABOVE)
                .flatMap(line -> estimate.quantiles()
                        .map(quantiles -> array.apply(v -> {
                            double turns = estimate.wrap().applyAsDouble(values[v]) - values[v];
                            return chanceAbove(line, z -> clip.applyAsDouble(quantiles.at(v, z) + turns));
                        })));
        BitSet setAside = estimate.setAsideVertices();
        BitSet filled = plan.is(Settings.OUTLIERS) ? (BitSet) setAside.clone() : new BitSet();
        missing.stream().filter(v -> !Double.isNaN(values[v])).forEach(filled::set);
        List<Finding> reasons = estimate.setAside().stream().map(told).toList();
        Map<String, String> provenance = new LinkedHashMap<>(settings);
        provenance.putAll(estimate.provenance());
        double error = estimate.meanSquaredError();
        return new Outcome(
                array.apply(v -> shown.applyAsDouble(values[v])),
                end.apply(-1),
                end.apply(1),
                exceedance,
                estimate.sigma(),
                Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(error)),
                set.apply(missing),
                set.apply(setAside),
                set.apply(filled),
                List.copyOf(estimate.shares()),
                Stream.concat(
                                Stream.concat(decisions.stream(), estimate.findings().stream())
                                        .map(told),
                                reasons.stream())
                        .toList(),
                reasons,
                Collections.unmodifiableMap(provenance));
    }

    /** Finds the z at which the quantiles cross a line, so that the probability agrees with every interval. */
    private static double chanceAbove(double line, DoubleUnaryOperator quantile) {
        if (Double.isNaN(quantile.applyAsDouble(0))) {
            return Double.NaN;
        }
        double z = 0;
        for (int halving = 1; halving <= HALVINGS; halving++) {
            z += Math.scalb(quantile.applyAsDouble(z) > line ? -FARTHEST : FARTHEST, -halving);
        }
        return Math.rint(1e6 * Erf.erfc(z / Math.sqrt(2)) / 2) / 1e6;
    }
}

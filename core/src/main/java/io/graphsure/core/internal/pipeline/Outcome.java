package io.graphsure.core.internal.pipeline;

import io.graphsure.core.pipeline.Estimate;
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

    /** Takes an estimate within a plan's limits, with the intervals that it asks for, and with some vertices empty. */
    public static Outcome of(Estimate estimate, Plan plan, Map<String, String> settings, BitSet missing, BitSet empty) {
        double least = plan.get(Settings.CLIP).get(0);
        double most = plan.get(Settings.CLIP).get(1);
        DoubleUnaryOperator clip = value -> value < least ? least : value > most ? most : value;
        double[] values = Arrays.stream(estimate.values()).map(clip).toArray();
        empty.stream().forEach(v -> values[v] = Double.NaN);
        Function<Integer, Optional<double[]>> end = side -> plan.find(Settings.LEVEL)
                .flatMap(level -> estimate.quantiles().map(quantiles -> {
                    double z = side * Math.sqrt(2) * Erf.erfInv(level);
                    // An interval always holds its estimate.
                    return IntStream.range(0, values.length)
                            .mapToDouble(v ->
                                    side * Math.max(side * values[v], side * clip.applyAsDouble(quantiles.at(v, z))))
                            .map(estimate.wrap())
                            .toArray();
                }));
        Optional<double[]> exceedance = plan.find(Settings.ABOVE)
                .flatMap(line -> estimate.quantiles()
                        .map(quantiles -> IntStream.range(0, values.length)
                                .mapToDouble(v -> Double.isNaN(values[v])
                                        ? Double.NaN
                                        : chanceAbove(line, z -> clip.applyAsDouble(quantiles.at(v, z))))
                                .toArray()));
        BitSet setAside = new BitSet();
        estimate.setAside().forEach(reason -> Arrays.stream(reason.vertices()).forEach(setAside::set));
        BitSet filled = plan.is(Settings.OUTLIERS) ? (BitSet) setAside.clone() : new BitSet();
        missing.stream().filter(v -> !Double.isNaN(values[v])).forEach(filled::set);
        Map<String, String> provenance = new LinkedHashMap<>(settings);
        provenance.putAll(estimate.provenance());
        double error = estimate.meanSquaredError();
        return new Outcome(
                Arrays.stream(values).map(estimate.wrap()).toArray(),
                end.apply(-1),
                end.apply(1),
                exceedance,
                estimate.sigma(),
                Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(error)),
                missing,
                setAside,
                filled,
                estimate.shares(),
                Stream.concat(estimate.findings().stream(), estimate.setAside().stream())
                        .toList(),
                estimate.setAside(),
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

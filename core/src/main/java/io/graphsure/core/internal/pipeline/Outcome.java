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
 * @param replaced those whose readings were set aside and refilled
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and too large to copy.
public record Outcome(
        double[] values,
        Optional<double[]> lower,
        Optional<double[]> upper,
        double sigma,
        OptionalDouble estimatedRmse,
        BitSet missing,
        BitSet replaced,
        List<Share> shares,
        List<Finding> findings,
        Map<String, String> provenance) {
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
                            .toArray();
                }));
        BitSet replaced = new BitSet();
        estimate.setAside().forEach(reason -> Arrays.stream(reason.vertices()).forEach(replaced::set));
        Map<String, String> provenance = new LinkedHashMap<>(settings);
        provenance.putAll(estimate.provenance());
        double error = estimate.meanSquaredError();
        return new Outcome(
                values,
                end.apply(-1),
                end.apply(1),
                estimate.sigma(),
                Double.isNaN(error) ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(error)),
                missing,
                replaced,
                estimate.shares(),
                Stream.concat(estimate.findings().stream(), estimate.setAside().stream())
                        .toList(),
                Collections.unmodifiableMap(provenance));
    }
}

package io.graphsure.core.pipeline;

import io.graphsure.core.execution.Lazy;
import io.graphsure.core.plan.Finding;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The true values of one column as far as they are known, with an account of them. Immutable; no array is copied. */
public final class Estimate {
    private double[] values;
    private double sigma;
    private double meanSquaredError = Double.NaN;
    private @Nullable Lazy<Quantiles> quantiles;
    private List<Share> shares = List.of();
    private List<Finding> findings = List.of();
    private List<Finding> setAside = List.of();
    private Map<String, String> provenance = Map.of();
    private DoubleUnaryOperator wrap = value -> value;

    private Estimate(double[] values) {
        this.values = values;
    }

    /** Returns an estimate about which nothing else is known. */
    public static Estimate of(double[] values) {
        return new Estimate(values);
    }

    /** Returns this estimate with other values, and the same quantiles. */
    public Estimate withValues(double[] others) {
        return copy(other -> other.values = others);
    }

    /** Returns this estimate with the noise level that was used. */
    public Estimate withSigma(double level) {
        return copy(other -> other.sigma = level);
    }

    /** Returns this estimate with its mean squared error at the observed vertices, or NaN if that is not known. */
    public Estimate withError(double meanSquared) {
        return copy(other -> other.meanSquaredError = meanSquared);
    }

    /** Returns this estimate with quantiles, which are computed only if intervals are asked for. */
    public Estimate withQuantiles(Supplier<Quantiles> source) {
        return copy(other -> other.quantiles = new Lazy<>(source));
    }

    /** Returns this estimate with the weights of its candidates, which add up to 1. */
    public Estimate withShares(List<Share> parts) {
        return copy(other -> other.shares = parts);
    }

    /** Returns this estimate with one more finding. */
    public Estimate with(Finding finding) {
        return copy(other -> other.findings = plus(findings, finding));
    }

    /** Returns this estimate with a note that the readings at a finding's vertices took no part in it. */
    public Estimate withSetAside(Finding reason) {
        return copy(other -> other.setAside = plus(setAside, reason));
    }

    /** Returns this estimate with an entry of the provenance, which says what ran. */
    public Estimate recording(String key, String value) {
        return copy(other -> {
            other.provenance = new LinkedHashMap<>(provenance);
            other.provenance.put(key, value);
        });
    }

    /** Returns this estimate on another scale. The quantiles follow, and the error grows by the change's slope. */
    public Estimate map(Change change) {
        double[] mapped = new double[values.length];
        Arrays.setAll(mapped, v -> change.at(v, values[v]));
        double step = Math.sqrt(meanSquaredError) / 100;
        double squaredSlope = !(step > 0)
                ? 1
                : IntStream.range(0, values.length)
                        .mapToDouble(v -> Math.pow((change.at(v, values[v] + step) - mapped[v]) / step, 2))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(1);
        return mapQuantiles(own -> (v, z) -> change.at(v, own.at(v, z)))
                .withValues(mapped)
                .withError(meanSquaredError * squaredSlope);
    }

    /** Returns this estimate with its quantiles changed, if it has any. */
    public Estimate mapQuantiles(UnaryOperator<Quantiles> change) {
        Lazy<Quantiles> own = quantiles;
        return own == null ? this : withQuantiles(() -> change.apply(own.get()));
    }

    /**
     * Returns this estimate with a last step for its values and the ends of its intervals, which takes angles around
     * the circle.
     */
    public Estimate wrappedBy(DoubleUnaryOperator step) {
        return copy(other -> other.wrap = step);
    }

    /** Returns that last step. */
    public DoubleUnaryOperator wrap() {
        return wrap;
    }

    /** Returns this estimate with the findings of another, and with the readings that it set aside. */
    public Estimate withFindingsOf(Estimate other) {
        return copy(both -> {
            both.findings = union(findings, other.findings);
            both.setAside = union(setAside, other.setAside);
        });
    }

    private static List<Finding> union(List<Finding> first, List<Finding> second) {
        return Stream.concat(first.stream(), second.stream()).distinct().toList();
    }

    private static List<Finding> plus(List<Finding> list, Finding last) {
        return Stream.concat(list.stream(), Stream.of(last)).toList();
    }

    private Estimate copy(Consumer<Estimate> change) {
        Estimate copy = new Estimate(values);
        copy.sigma = sigma;
        copy.meanSquaredError = meanSquaredError;
        copy.quantiles = quantiles;
        copy.shares = shares;
        copy.findings = findings;
        copy.setAside = setAside;
        copy.provenance = provenance;
        copy.wrap = wrap;
        change.accept(copy);
        return copy;
    }

    /** Returns the value at each vertex. */
    public double[] values() {
        return values;
    }

    /** Returns the noise level that was used. */
    public double sigma() {
        return sigma;
    }

    /** Returns the mean squared error, or NaN. */
    public double meanSquaredError() {
        return meanSquaredError;
    }

    /** Returns the quantiles, if there are any. The first call computes them. */
    public Optional<Quantiles> quantiles() {
        return Optional.ofNullable(quantiles).map(Lazy::get);
    }

    /** Returns the weights of the candidates. */
    public List<Share> shares() {
        return shares;
    }

    /** Returns the findings. */
    public List<Finding> findings() {
        return findings;
    }

    /** Returns the findings whose vertices' readings took no part. */
    public List<Finding> setAside() {
        return setAside;
    }

    /** Returns the vertices of all those findings, as a new set. */
    public BitSet setAsideVertices() {
        BitSet vertices = new BitSet();
        setAside.forEach(reason -> Arrays.stream(reason.vertices()).forEach(vertices::set));
        return vertices;
    }

    /** Returns what ran, beyond the plan. */
    public Map<String, String> provenance() {
        return provenance;
    }

    /** A function of a vertex's value that never falls as the value rises. */
    @FunctionalInterface
    public interface Change {
        /** Returns what a value at a vertex becomes. */
        double at(int vertex, double value);
    }
}

package io.graphsure.core.spi;

import io.graphsure.core.transform.Coefficients;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * A rule whose parameters are fixed: the map h. It is applied to the coefficients that it was fitted to and, to
 * measure its divergence, to slightly different ones. Implementations leave their arguments unchanged.
 */
@FunctionalInterface
public interface Shrinkage {
    /** Returns h(c) in new arrays of the same shape. */
    Coefficients apply(Coefficients coefficients);

    /** Applies h to several sets of coefficients. Override this if they are cheaper together. */
    default List<Coefficients> applyAll(List<Coefficients> coefficients) {
        return coefficients.stream().map(this::apply).toList();
    }

    /**
     * Returns the sum over i and j of Cov(i, j) dh_i/dc_j at the fitted coefficients, for sigma 1. If this is empty,
     * as it is by default, the divergence is measured by finite differences.
     */
    default OptionalDouble divergence() {
        return OptionalDouble.empty();
    }

    /** Returns the thresholds that were chosen, if the rule has any. */
    default List<FittedThreshold> thresholds() {
        return List.of();
    }

    /** Returns any other parameters that were chosen from the signal, by name. */
    default Map<String, Double> parameters() {
        return Map.of();
    }

    /** Returns SURE as a function of each of the {@link #thresholds}, at about the given number of points. */
    default List<SureCurve> sureCurves(int points) {
        return List.of();
    }
}

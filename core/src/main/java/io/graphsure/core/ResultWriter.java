package io.graphsure.core;

import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.internal.mixture.Candidate;
import io.graphsure.core.internal.mixture.Estimate;
import io.graphsure.core.internal.mixture.Signal;
import io.graphsure.core.internal.settings.ValueRange;
import io.graphsure.core.internal.warning.SignalWarnings;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.spi.Shrinkage;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Turns the mixture's estimates into results: back on the signal's scale and in the caller's numbering, with their
 * account.
 */
record ResultWriter(
        Renumbering order,
        List<Candidate> candidates,
        ValueRange range,
        boolean sigmaFromRoughness,
        Map<String, String> provenance) {

    DenoiseResult denoised(Signal filled, Noise noise, Estimate estimate) {
        double[] values = new double[filled.values().length];
        double squaredSlopes = 0;
        for (int v = 0; v < values.length; v++) {
            double value = filled.values()[v] - estimate.removed()[v];
            squaredSlopes += noise.isObserved(v) ? range.squaredSlope(value) : 0;
            values[v] = range.leave(value, estimate.sigma());
        }
        boolean hasSure = candidates.get(0).rule().value().isContinuous();
        double squaredError = estimate.meanSquaredError() * squaredSlopes / (values.length - noise.missingCount());
        OptionalDouble rmse = hasSure ? OptionalDouble.of(Math.sqrt(squaredError)) : OptionalDouble.empty();
        return finish(values, new Signal(filled.values(), estimate.sigma(), null), noise, rmse, describe(estimate));
    }

    /** Returns the result for a signal without noise. */
    DenoiseResult unchanged(double[] input, Signal filled, Noise noise) {
        boolean empty = noise.missingCount() == input.length;
        return finish(
                noise.fill(order.apply(input)),
                filled,
                noise,
                empty ? OptionalDouble.empty() : OptionalDouble.of(0),
                List.of());
    }

    private DenoiseResult finish(
            double[] values, Signal filled, Noise noise, OptionalDouble rmse, List<CandidateResult> parts) {
        for (int v = 0; v < values.length; v++) {
            boolean known = range.keepMissing() ? noise.isObserved(v) : noise.isFillable(v);
            values[v] = known ? range.clip(values[v]) : Double.NaN;
        }
        List<String> warnings = SignalWarnings.of(order.graph(), filled, noise, sigmaFromRoughness);
        return new DenoiseResult(
                order.undo(values), filled.sigma(), rmse, noise.missingCount(), parts, warnings, provenance);
    }

    private List<CandidateResult> describe(Estimate estimate) {
        Shrinkage shrinkage = estimate.shrinkage();
        List<CandidateResult> parts = new ArrayList<>();
        for (Candidate candidate : candidates) {
            parts.add(new CandidateResult(
                    candidate.frame().name(),
                    candidate.rule().name(),
                    estimate.weights()[parts.size()],
                    shrinkage == null ? List.of() : candidate.rule().call(shrinkage::thresholds),
                    shrinkage == null ? Map.of() : candidate.rule().call(shrinkage::parameters)));
        }
        return parts;
    }
}

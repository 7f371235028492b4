package io.graphsure.core.internal.method.run;

import io.graphsure.core.exception.PluginException;
import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Calls a sigma estimator and holds it to its contract, so that a failure names the estimator. */
public record CheckedSigma(Named<SigmaEstimator.Prepared> estimator) {
    /** Returns the sigma of each signal. What a list throws as it computes a signal is passed on as it is. */
    public double[] of(List<double[]> signals) {
        AtomicReference<@Nullable RuntimeException> listFailure = new AtomicReference<>();
        List<double[]> watched = new ComputedList<>(signals.size(), i -> {
            try {
                return signals.get(i);
            } catch (RuntimeException e) {
                listFailure.set(e);
                throw e;
            }
        });
        try {
            return checked(estimator.call(() -> estimator.value().estimate(watched)), signals.size());
        } catch (PluginException e) {
            throw Objects.requireNonNullElse(listFailure.get(), e);
        }
    }

    private double[] checked(double[] sigmas, int count) {
        for (double sigma : estimator.checked(sigmas, count)) {
            if (sigma < 0) {
                throw estimator.broke("returned " + sigma);
            }
        }
        return sigmas;
    }
}

package io.graphsure.core.internal.method.mixture;

import io.graphsure.core.plugin.Named;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;

/** Calls a frame's transform and holds it to its contract, so that a failure names the frame. */
record CheckedTransform(Named<Transform> named) {
    /** Squared kernels that are further than this from adding up to 1 are a mistake, not rounding. */
    private static final double MOST_LOOSENESS = 1e-6;

    private static final int FREQUENCIES_CHECKED = 64;

    static CheckedTransform prepare(Named<TightFrame> frame, SpectralEngine engine) {
        if (frame.value() instanceof SpectralFrame spectral) {
            List<Kernel> kernels = frame.call(() -> spectral.kernels(engine.spectrum()));
            for (int i = 0; i <= FREQUENCIES_CHECKED; i++) {
                double lambda = engine.spectrum().quantile((double) i / FREQUENCIES_CHECKED);
                double sum = frame.call(() -> kernels.stream()
                        .mapToDouble(kernel -> Math.pow(kernel.at(lambda), 2))
                        .sum());
                if (!(Math.abs(sum - 1) <= MOST_LOOSENESS)) {
                    throw frame.broke(
                            "is not tight: at frequency " + lambda + " the squares of its kernels add up to " + sum);
                }
            }
        }
        return new CheckedTransform(frame.map(value -> value.prepare(engine)));
    }

    Transform transform() {
        return named.value();
    }

    List<Coefficients> analyzeAll(List<double[]> signals) {
        List<Coefficients> all = named.call(() -> transform().analyzeAll(signals));
        requireCount(named, all.size(), signals.size());
        all.forEach(coefficients -> requireShape(named, coefficients));
        return all;
    }

    List<double[]> synthesizeAll(List<Coefficients> coefficients) {
        List<double[]> signals = named.call(() -> transform().synthesizeAll(coefficients));
        requireCount(named, signals.size(), coefficients.size());
        signals.forEach(signal -> named.checked(signal, transform().vertexCount()));
        return signals;
    }

    /** Checks that what a plug-in returned is finite and has this frame's shape. */
    void requireShape(Named<?> source, Coefficients coefficients) {
        requireCount(
                source, source.present(coefficients).bandCount(), transform().bandCount());
        for (int band = 0; band < coefficients.bandCount(); band++) {
            source.checked(coefficients.band(band), transform().bandSize(band));
        }
    }

    static void requireCount(Named<?> source, int count, int expected) {
        if (count != expected) {
            throw source.broke("returned " + count + " arrays where " + expected + " were expected");
        }
    }
}

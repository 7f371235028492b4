package io.graphsure.spark;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spi.PartwiseSigmaEstimator;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.SpectralFrame;
import java.util.Set;

/** Which settings work on a partitioned graph. */
final class HugeGraphSupport {
    private static final Set<String> COORDINATEWISE = Set.of("soft", "james-stein", "power", "hard");

    private HugeGraphSupport() {}

    static void require(Method method) {
        Plugins plugins = Plugins.discover();
        refuseIf(method.engine() == EngineKind.EXACT, "the exact engine", "the Chebyshev engine");
        refuseIf(method.counts(), "counts", "values whose variance you have stabilised");
        refuseIf(!method.added().isEmpty(), "added candidates", "the automatic method or a single rule");
        String noise = method.noise();
        if (noise != null) {
            refuseIf(!plugins.noiseModels().check(noise).equals("white"), "the noise \"" + noise + "\"", "white noise");
        }
        String sigma = method.sigmaSpec();
        if (sigma != null) {
            refuseIf(
                    !(plugins.sigmaEstimators().create(sigma) instanceof PartwiseSigmaEstimator),
                    "the sigma estimator \"" + sigma + "\"",
                    "robust or a number");
        }
        String frame = method.frame();
        if (frame != null) {
            boolean local = plugins.frames().create(frame) instanceof SpectralFrame
                    || plugins.frames().check(frame).equals("identity");
            refuseIf(!local, "the frame \"" + frame + "\"", "a frame of kernels, such as sgwt");
        }
        String rule = method.rule();
        if (rule != null) {
            String spec = plugins.rules().check(rule);
            boolean coordinatewise = plugins.rules().create(rule) instanceof ScalarRule
                    || (COORDINATEWISE.contains(spec.split(":", 2)[0]) && !spec.contains("beta=auto"));
            refuseIf(
                    !coordinatewise,
                    "the rule \"" + rule + "\"",
                    "the automatic method, soft, james-stein, hard, or power with a fixed beta");
        }
    }

    private static void refuseIf(boolean unsupported, String what, String instead) {
        if (unsupported) {
            throw new InvalidInputException("The mode for a huge graph does not support " + what + ". Use " + instead
                    + ", or the mode for many signals.");
        }
    }
}

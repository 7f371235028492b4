package io.graphsure.core.part;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.internal.method.mixture.FrameRule;
import io.graphsure.core.internal.method.run.SignalMethod;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.core.spi.PartwiseSigmaEstimator;

/** Which plans work on a graph in parts. */
final class PartLimits {
    private PartLimits() {}

    static void require(SignalMethod method) {
        Plan plan = method.plan();
        refuseIf(plan.get(EngineSettings.ENGINE) == EngineKind.EXACT, "the exact engine", "the Chebyshev engine");
        refuseIf(plan.is(Settings.COUNTS), "counts", "values whose variance you have stabilised");
        refuseIf(plan.has(Settings.FAMILY), "a family", "Gaussian values");
        refuseIf(plan.has(Settings.CANDIDATE), "added candidates", "the automatic method or a single rule");
        refuseIf(!method.noise().value().equals(NoiseModel.WHITE), asked("noise", plan, Settings.NOISE), "white noise");
        refuseIf(
                Settings.givenSigma(plan).isEmpty() && !(method.sigma().value() instanceof PartwiseSigmaEstimator),
                asked("sigma estimator", plan, Settings.SIGMA),
                "robust or a number");
        for (FrameRule candidate : method.candidates()) {
            refuseIf(
                    !candidate.frame().value().isLocal(),
                    "the frame \""
                            + plan.find(Settings.FRAME).orElse(candidate.frame().name()) + "\"",
                    "a frame of kernels, such as sgwt");
            // A mixture's weights allow for rules that see only their part. A single rule has no such check.
            refuseIf(
                    !method.isMixture() && !candidate.rule().value().isCoordinatewise(),
                    asked("rule", plan, Settings.RULE),
                    "the automatic method, soft, james-stein, hard, or power with a fixed beta");
        }
    }

    private static String asked(String kind, Plan plan, Setting<Object> setting) {
        return "the " + kind + " \"" + plan.find(setting).orElse("") + "\"";
    }

    private static void refuseIf(boolean unsupported, String what, String instead) {
        if (unsupported) {
            throw new InvalidInputException("The mode for a huge graph does not support " + what + ". Use " + instead
                    + ", or the mode for many signals.");
        }
    }
}

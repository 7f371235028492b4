package io.graphsure.mesh;

import io.graphsure.core.exception.Message;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.spectral.EngineSettings;
import io.graphsure.mesh.internal.fit.SurfaceBlend;
import io.graphsure.mesh.internal.noise.MeshNoise;
import io.graphsure.mesh.internal.noise.MeshSurvey;
import io.graphsure.mesh.internal.surface.Surface;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Takes one mesh through the method's steps, and gives an account of them. */
final class MeshMethod {
    private static final Message SIGMA = Message.setting(Settings.SIGMA.name(), "MeshDenoiser.sigma");

    /** Estimated noise below 0.001 edge lengths counts as none. For a given sigma the limit is 1e-12. */
    private static final double LEAST_FOUND_NOISE = 1e-3;

    private static final double LEAST_GIVEN_NOISE = 1e-12;

    private final MeshInput input;
    private final Surface surface;
    private final OptionalDouble givenSigma;
    private final long seed;
    private final ProgressListener progress;
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, String> provenance = new LinkedHashMap<>();
    private double sigma;

    MeshMethod(MeshInput input, Plan plan, ProgressListener progress) {
        this.input = input;
        givenSigma = Settings.givenSigma(plan);
        seed = plan.get(EngineSettings.SEED);
        this.progress = progress;
        surface = input.surface();
        sigma = givenSigma.orElse(0);
    }

    /** Returns the estimates of x, y and z. */
    List<Estimate> run() {
        provenance.put("method", "surface");
        provenance.put("sigma", givenSigma.isPresent() ? "given" : "local-quadrics");
        provenance.put("seed", Long.toString(seed));
        if (surface.joinedCount() > 0) {
            findings.add(Finding.warning(
                            "coincident-vertices",
                            "Vertices at exactly the same place as an earlier one were moved together with it: {count} of them.")
                    .with("count", surface.joinedCount()));
        }
        double[] fitted = fit();
        Estimate account = Estimate.of(fitted).withSigma(sigma);
        for (Finding finding : findings) {
            account = account.with(finding);
        }
        for (Map.Entry<String, String> entry : provenance.entrySet()) {
            account = account.recording(entry.getKey(), entry.getValue());
        }
        return IntStream.range(0, 3)
                .mapToObj(axis -> input.moved(axis, fitted))
                .map(account::withValues)
                .toList();
    }

    private double[] fit() {
        double[] points = input.points();
        if (surface.hingeCount() == 0) {
            findings.add(
                    Finding.warning(
                            "no-shared-edges",
                            "No two faces share an edge of their own, so the mesh is unchanged. Merge the vertices that nearly coincide in a mesh editor first."));
            return points;
        }
        MeshSurvey survey = MeshSurvey.of(surface, points);
        double level = givenSigma.isPresent() ? sigma / input.unit() : survey.sigma();
        if (level <= survey.edge() * (givenSigma.isPresent() ? LEAST_GIVEN_NOISE : LEAST_FOUND_NOISE)) {
            if (givenSigma.isEmpty()) {
                String reason = survey.isTelling()
                        ? "The mesh shows no noise that can be told from its shape"
                        : "The mesh is too small to tell noise from shape";
                findings.add(Finding.warning("no-noise", reason + ", so it is unchanged.")
                        .remedy("If it is noisy, give the level with ", SIGMA, "."));
            }
            return points;
        }
        if (givenSigma.isEmpty() && survey.isDoubtful()) {
            findings.add(Finding.warning(
                            "faint-noise", "The noise is faint beside the mesh's fine detail, so its level is a guess.")
                    .remedy("If you know it, give it with ", SIGMA, "."));
        }
        sigma = givenSigma.orElse(level * input.unit());
        MeshNoise noise = survey.noise(level);
        SurfaceBlend blend = new SurfaceBlend(surface, points, noise, seed, progress);
        provenance.put("noise", noise.isImpulsive() ? "impulsive" : "white");
        blend.weights().forEach((name, weight) -> provenance.put(name + "Weight", weight.toString()));
        return blend.points();
    }
}

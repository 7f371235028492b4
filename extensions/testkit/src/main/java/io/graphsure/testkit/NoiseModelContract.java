package io.graphsure.testkit;

import static io.graphsure.testkit.Clauses.clause;
import static io.graphsure.testkit.Signals.gaussian;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spi.NoiseModel;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** What every {@link NoiseModel} must do, checked on awkward graphs. Extend it and override {@link #model}. */
public abstract class NoiseModelContract {
    /** For subclasses. */
    protected NoiseModelContract() {}

    /** Returns the model to test. Only one that holds data for each vertex needs the graph. */
    protected abstract NoiseModel model(Graph graph);

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                clause("gives finite noise at every vertex", Sample.AWKWARD, this::givesNoise),
                clause("is linear", Sample.AWKWARD, this::isLinear),
                clause("leaves its argument unchanged", Sample.AWKWARD, this::leavesArgument),
                clause("is repeatable and thread-safe", Sample.ORDINARY, this::isThreadSafe),
                clause("works in a denoiser, with missing values too", Sample.AWKWARD, this::denoises));
    }

    private NoiseMap prepare(Sample sample) {
        return model(sample.graph()).prepare(sample.graph());
    }

    private void givesNoise(Sample sample) {
        double[] noise = prepare(sample).apply(gaussian(sample.size(), 1));
        Clauses.requireFinite("The result of apply", noise, sample.size());
        Clauses.require(
                Signals.norm(noise) > 0, "The map is 0 everywhere. To say that there is no noise, give sigma 0.");
    }

    private void isLinear(Sample sample) {
        NoiseMap map = prepare(sample);
        double[] y = gaussian(sample.size(), 1);
        double[] z = gaussian(sample.size(), 2);
        Clauses.requireClose(
                map.apply(Signals.plus(y, -3, z)),
                Signals.plus(map.apply(y), -3, map.apply(z)),
                "The noise map must be linear, but A(y - 3z) is not Ay - 3Az. It is a matrix from which covariances"
                        + " are derived, so it can neither add a mean, clip, nor draw random numbers.");
    }

    private void leavesArgument(Sample sample) {
        NoiseMap map = prepare(sample);
        double[] z = gaussian(sample.size(), 1);
        double[] noise = map.apply(z);
        double[] kept = noise.clone();
        map.apply(gaussian(sample.size(), 2));
        Clauses.requireClose(noise, kept, "apply must return a new array, but a later call overwrote its result.");
        Arrays.fill(noise, Double.NaN);
        Clauses.requireUnchanged("apply", z, gaussian(sample.size(), 1));
    }

    private void isThreadSafe(Sample sample) {
        NoiseModel model = model(sample.graph());
        NoiseMap shared = model.prepare(sample.graph());
        Clauses.requireThreadSafe("The noise map", seed -> shared.apply(gaussian(sample.size(), seed)));
        Clauses.requireThreadSafe(
                "prepare", seed -> model.prepare(sample.graph()).apply(gaussian(sample.size(), seed)));
    }

    private void denoises(Sample sample) {
        Companions.requireDenoises(
                sample,
                Denoiser.builder(sample.engine())
                        .frame(Companions.FRAME)
                        .rule(Companions.RULE)
                        .noise(model(sample.graph())));
    }
}

package io.graphsure.testkit;

import static io.graphsure.testkit.Clauses.ROUNDING;
import static io.graphsure.testkit.Clauses.clause;
import static io.graphsure.testkit.Clauses.require;
import static io.graphsure.testkit.Clauses.requireClose;
import static io.graphsure.testkit.Signals.flat;
import static io.graphsure.testkit.Signals.gaussian;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every {@link TightFrame} must do, checked on both engines and on awkward graphs.
 *
 * <pre>{@code
 * class HeatFrameTest extends TightFrameContract {
 *     protected TightFrame frame(Graph graph) {
 *         return new HeatFrame();
 *     }
 * }
 * }</pre>
 */
public abstract class TightFrameContract {
    /** Beyond this, polynomials no longer stand in for the kernels at all. */
    private static final double LOOSEST = 0.25;

    /** For subclasses. */
    protected TightFrameContract() {}

    /** Returns the frame to test. Only one that holds data for each vertex needs the graph. */
    protected abstract TightFrame frame(Graph graph);

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        return Stream.of(
                clause("has the shape that it declares", Sample.AWKWARD, this::hasItsShape),
                clause("is linear", Sample.AWKWARD, this::isLinear),
                clause("is tight", Sample.AWKWARD, this::isTight),
                clause("synthesizes with the adjoint", Sample.AWKWARD, this::hasItsAdjoint),
                clause("knows the norms of its atoms", Sample.AWKWARD, this::knowsItsAtoms),
                clause("treats a block as single signals", Sample.AWKWARD, this::treatsBlocksAlike),
                clause("leaves its arguments unchanged", Sample.AWKWARD, this::leavesArguments),
                clause("is repeatable and thread-safe", Sample.ORDINARY, this::isThreadSafe),
                clause("works in a denoiser, with missing values too", Sample.AWKWARD, this::denoises));
    }

    private Transform prepare(Sample sample) {
        return frame(sample.graph()).prepare(sample.engine());
    }

    private void hasItsShape(Sample sample) {
        Transform transform = prepare(sample);
        int n = sample.size();
        require(transform.vertexCount() == n, "vertexCount() must be %d, but is %d.", n, transform.vertexCount());
        Coefficients coefficients = transform.analyze(gaussian(n, 1));
        Clauses.requireShape("The result of analyze", coefficients, transform);
        Clauses.requireFinite("The result of synthesize", transform.synthesize(coefficients), n);
        for (int band = 0; band < transform.bandCount(); band++) {
            for (int i = 0; i < transform.bandSize(band); i++) {
                int vertex = transform.vertexOf(band, i);
                require(vertex >= 0 && vertex < n, "vertexOf(%d, %d) must be a vertex, but is %d.", band, i, vertex);
            }
        }
    }

    private void isLinear(Sample sample) {
        Transform transform = prepare(sample);
        double[] f = gaussian(sample.size(), 1);
        double[] g = gaussian(sample.size(), 2);
        requireClose(
                flat(transform.analyze(Signals.plus(f, -3, g))),
                flat(transform.analyze(f).plus(-3, transform.analyze(g))),
                "Analysis must be linear, but W(f - 3g) is not Wf - 3Wg. What depends on the signal belongs in a rule.");
    }

    private void isTight(Sample sample) {
        if (frame(sample.graph()) instanceof SpectralFrame spectral) {
            requirePartition(spectral, sample.engine().spectrum());
        }
        Transform transform = prepare(sample);
        boolean exact = sample.engine().kind() == EngineKind.EXACT;
        for (double[] f : List.of(gaussian(sample.size(), 1), Signals.plateau(sample.size()))) {
            double error = Signals.distance(transform.synthesize(transform.analyze(f)), f) / Signals.norm(f);
            require(
                    error <= (exact ? ROUNDING : LOOSEST),
                    "The frame is not tight: synthesize(analyze(f)) must be f, but is off by %.3g of its norm. %s",
                    error,
                    exact ? "Check the scale of the atoms." : "Polynomials cannot follow sharp kernels: smooth them.");
            // The declared error is itself found on a grid of frequencies.
            require(
                    error <= 1.1 * transform.tightnessError() + ROUNDING,
                    "tightnessError() must bound the error of a round trip, which is %.3g, but is %.3g.",
                    error,
                    transform.tightnessError());
        }
    }

    private static void requirePartition(SpectralFrame frame, Spectrum spectrum) {
        List<Kernel> kernels = frame.kernels(spectrum);
        // The Chebyshev engine looks a little beyond the largest eigenvalue.
        for (int percent = 0; percent <= 105; percent++) {
            double lambda = spectrum.largest() * percent / 100;
            double sum = kernels.stream()
                    .mapToDouble(kernel -> Math.pow(kernel.at(lambda), 2))
                    .sum();
            require(
                    Math.abs(sum - 1) <= ROUNDING,
                    "The frame is not tight: the squares of its kernels must add up to 1, but at frequency %.4g they"
                            + " add up to %.8g. Kernel.partition makes such kernels from low-pass functions.",
                    lambda,
                    sum);
        }
    }

    private void hasItsAdjoint(Sample sample) {
        Transform transform = prepare(sample);
        double[] f = gaussian(sample.size(), 1);
        Coefficients c = randomCoefficients(transform, 2);
        double analyzed = transform.analyze(f).dot(c);
        double synthesized = Signals.dot(f, transform.synthesize(c));
        require(
                Math.abs(analyzed - synthesized) <= ROUNDING * Signals.norm(f) * Math.sqrt(c.dot(c)),
                "Synthesis must be the transpose of analysis, not just an inverse, or SURE is biased. But <Wf, c> is"
                        + " %.8g and <f, W*c> is %.8g.",
                analyzed,
                synthesized);
    }

    private void knowsItsAtoms(Sample sample) {
        Transform transform = prepare(sample);
        List<double[]> impulses = IntStream.range(0, sample.size())
                .mapToObj(v -> Signals.impulse(sample.size(), v))
                .toList();
        double[] squares = flat(Coefficients.zeros(transform));
        for (Coefficients column : transform.analyzeAll(impulses)) {
            double[] values = flat(column);
            for (int i = 0; i < squares.length; i++) {
                squares[i] += values[i] * values[i];
            }
        }
        requireClose(flat(transform.energy(impulses)), squares, "energy() must sum the squares of what analyze gives.");
        transform
                .squaredAtomNorms()
                .ifPresent(declared -> requireClose(
                        flat(declared),
                        squares,
                        "squaredAtomNorms() must be the diagonal of W W*. Leave it empty to have it measured."));
    }

    private void treatsBlocksAlike(Sample sample) {
        Transform transform = prepare(sample);
        List<double[]> signals = IntStream.range(0, 5)
                .mapToObj(seed -> gaussian(sample.size(), seed))
                .toList();
        List<Coefficients> analyzed = transform.analyzeAll(signals);
        List<double[]> synthesized = transform.synthesizeAll(analyzed);
        require(
                analyzed.size() == signals.size() && synthesized.size() == signals.size(),
                "analyzeAll and synthesizeAll must return one result for each argument.");
        for (int i = 0; i < signals.size(); i++) {
            String lesson = " must give each member of a block what it would get alone, in arrays of its own.";
            requireClose(flat(analyzed.get(i)), flat(transform.analyze(signals.get(i))), "analyzeAll" + lesson);
            requireClose(synthesized.get(i), transform.synthesize(analyzed.get(i)), "synthesizeAll" + lesson);
        }
    }

    private void leavesArguments(Sample sample) {
        Transform transform = prepare(sample);
        double[] signal = gaussian(sample.size(), 1);
        Clauses.scribbleOn(transform.analyze(signal));
        Clauses.requireUnchanged("analyze", signal, gaussian(sample.size(), 1));
        Coefficients coefficients = randomCoefficients(transform, 2);
        Clauses.scribbleOn(Coefficients.of(transform.synthesize(coefficients)));
        Clauses.requireUnchanged("synthesize", flat(coefficients), flat(randomCoefficients(transform, 2)));
    }

    private void isThreadSafe(Sample sample) {
        TightFrame frame = frame(sample.graph());
        Transform shared = frame.prepare(sample.engine());
        Clauses.requireThreadSafe("analyze", seed -> flat(shared.analyze(gaussian(sample.size(), seed))));
        Clauses.requireThreadSafe("synthesize", seed -> shared.synthesize(randomCoefficients(shared, seed)));
        Clauses.requireThreadSafe(
                "prepare", seed -> flat(frame.prepare(sample.engine()).analyze(gaussian(sample.size(), seed))));
    }

    private void denoises(Sample sample) {
        Companions.requireDenoises(
                sample,
                Denoiser.builder(sample.engine()).frame(frame(sample.graph())).rule(Companions.RULE));
    }

    private static Coefficients randomCoefficients(Transform transform, long seed) {
        return Coefficients.of(transform.bandCount(), band -> gaussian(transform.bandSize(band), 1000 * seed + band));
    }
}

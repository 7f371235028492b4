package io.graphsure.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.SpectralFrame;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class TightFrameContractTest {
    @Test
    void soundFramesPass() {
        assertThat(failures(Companions.FRAME)).isEmpty();
        assertThat(failures(f -> Coefficients.of(f.clone()), c -> c.band(0).clone(), 1))
                .isEmpty();
    }

    @Test
    void kernelsThatAddUpToOneInsteadOfTheirSquaresFail() {
        SpectralFrame frame = spectrum -> List.of(lambda -> Math.exp(-lambda), lambda -> 1 - Math.exp(-lambda));
        assertThat(failures(frame).get("is tight"))
                .contains("squares of its kernels", "Kernel.partition", "single edge");
    }

    @Test
    void atomsOfTheWrongScaleFail() {
        Map<String, String> failures =
                failures(f -> Coefficients.of(Signals.times(1.001, f)), c -> Signals.times(1.001, c.band(0)), 1);
        assertThat(failures).containsOnlyKeys("is tight");
    }

    @Test
    void anInverseThatIsNotTheAdjointFails() {
        assertThat(failures(
                        f -> Coefficients.of(f.clone(), f.clone()),
                        c -> c.band(0).clone(),
                        2))
                .containsOnlyKeys("synthesizes with the adjoint");
    }

    @Test
    void returningTheArgumentFails() {
        assertThat(failures(f -> Coefficients.of(f), c -> c.band(0).clone(), 1))
                .containsKey("leaves its arguments unchanged");
    }

    private static Map<String, String> failures(
            Function<double[], Coefficients> analysis, Function<Coefficients, double[]> synthesis, int bands) {
        return failures(engine -> new Plain(engine.graph().vertexCount(), bands, analysis, synthesis));
    }

    private static Map<String, String> failures(TightFrame frame) {
        return Verdict.failures(
                new TightFrameContract() {
                    @Override
                    protected TightFrame frame(Graph graph) {
                        return frame;
                    }
                }.clauses());
    }

    private record Plain(
            int vertexCount,
            int bandCount,
            Function<double[], Coefficients> analysis,
            Function<Coefficients, double[]> synthesis)
            implements Transform {
        @Override
        public List<Coefficients> analyzeAll(List<double[]> signals) {
            return signals.stream().map(analysis).toList();
        }

        @Override
        public List<double[]> synthesizeAll(List<Coefficients> coefficients) {
            return coefficients.stream().map(synthesis).toList();
        }
    }
}

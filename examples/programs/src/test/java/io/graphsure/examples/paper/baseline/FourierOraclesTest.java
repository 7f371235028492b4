package io.graphsure.examples.paper.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.core.spectral.SpectralEngine;
import org.junit.jupiter.api.Test;

/** On a single edge the eigenvalues are 0 and 2, for the mean and the difference. */
class FourierOraclesTest {
    private final FourierBasis basis = SpectralEngine.builder(
                    Graph.builder(2).addEdge(0, 1).build())
            .engineKind(EngineKind.EXACT)
            .build()
            .fourier();

    /** The squared Fourier coefficients are 18 and 2, so with sigma 2 the gains are 9/11 and 1/3. */
    private final FourierOracles oracles = new FourierOracles(basis, new double[] {4, 2}, 2);

    @Test
    void wiener() {
        assertThat(oracles.wiener(new double[] {14, 8})).containsExactly(new double[] {10, 8}, within(1e-12));
        assertThat(oracles.alignedWiener(new double[] {14, 8})).containsExactly(new double[] {10, 8}, within(1e-12));
        assertThat(oracles.wienerRisk()).isCloseTo(4 * (9 / 11.0 + 1 / 3.0), within(1e-12));
    }

    @Test
    void smoothingFindsThePenaltyThatRestoresTheDifference() {
        assertThat(oracles.laplacianSmoothing(new double[] {8, 2}, Math.exp(-3)))
                .containsExactly(new double[] {6, 4}, within(1e-12));
    }
}

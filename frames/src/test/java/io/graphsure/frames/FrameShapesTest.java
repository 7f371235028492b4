package io.graphsure.frames;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What makes each frame the one that it claims to be. */
class FrameShapesTest {
    private static final SpectralEngine GRID =
            SpectralEngine.builder(TestGraphs.grid(14)).build();

    @Test
    void sgwtFollowsThePapersFormula() {
        List<Kernel> kernels = Frames.sgwt(2, Window.LINEAR).kernels(GRID.spectrum());
        assertThat(kernels).hasSize(5);
        Kernel omega = x -> Math.min(1, Math.max(0, 2 - 2 * x));
        for (double x = 0; x < 7.9; x += 0.07) {
            for (int j = 0; j < 5; j++) {
                double psi = omega.at(x / (1 << j)) - (j == 0 ? 0 : omega.at(2 * x / (1 << j)));
                assertThat(Math.pow(kernels.get(j).at(x), 2)).isCloseTo(psi, within(1e-14));
            }
        }
    }

    @Test
    void sgwtRefusesABaseThatGivesTooManyBands() {
        assertThatThrownBy(() -> Frames.sgwt(1.000001, Window.LINEAR).prepare(GRID))
                .hasMessageContainingAll("base", "256");
    }

    @Test
    void meyerBandsPeakInOctaves() {
        List<Kernel> kernels = Frames.meyer(4).kernels(GRID.spectrum());
        for (int band = 0; band < 4; band++) {
            assertThat(kernels.get(band).at(GRID.spectrum().largest() / 12 * (1 << band)))
                    .isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void iteratedSineFollowsItsFormula() {
        Kernel middle = Frames.iteratedSine(3).kernels(GRID.spectrum()).get(1);
        for (double x = -0.5; x <= 0.5; x += 0.05) {
            assertThat(middle.at((x + 0.5) * GRID.spectrum().largest()))
                    .isCloseTo(Math.sin(Math.PI / 2 * Math.pow(Math.cos(Math.PI * x), 2)), within(1e-7));
        }
    }

    @Test
    void spectrumAdaptedBandsHoldEqualNumbersOfEigenvalues() {
        Spectrum skewed = SpectralEngine.builder(TestGraphs.random(200, 6, 2, 1, 3))
                .build()
                .spectrum();
        for (Kernel kernel : Frames.spectrumAdapted(6).kernels(skewed).subList(1, 5)) {
            int count = skewed.positiveCount();
            assertThat(IntStream.range(0, count)
                            .mapToDouble(i -> Math.pow(kernel.at(skewed.quantile((i + 0.5) / count)), 2))
                            .sum())
                    .isCloseTo(200 / 5.0, within(5.0));
        }
    }

    @Test
    void signalAdaptedBandsHoldEqualSharesOfTheEnergy() {
        List<double[]> training = IntStream.range(0, 40)
                .mapToObj(seed -> GRID.filter(x -> x < 1e-9 ? 0 : Math.exp(-x), TestGraphs.gaussian(196, seed)))
                .toList();
        Coefficients energy = Frames.signalAdapted(training, 5).prepare(GRID).energy(training);
        for (int band = 1; band < 4; band++) {
            assertThat(Arrays.stream(energy.band(band)).sum() / energy.sum()).isCloseTo(0.25, within(0.07));
        }
    }

    @Test
    void treeHaarIsABasisInWhichAJumpTouchesFewWavelets() {
        int n = 1000;
        var path = Graph.builder(n);
        IntStream.range(1, n).forEach(v -> path.addEdge(v - 1, v));
        Transform haar =
                Frames.treeHaar().prepare(SpectralEngine.builder(path.build()).build());
        Coefficients step = haar.analyze(
                IntStream.range(0, n).mapToDouble(v -> v < 377 ? 1 : 3).toArray());

        assertThat(IntStream.range(0, haar.bandCount()).map(haar::bandSize).sum())
                .isEqualTo(n);
        assertThat(haar.bandCount()).isBetween(11, 12);
        for (int band = 0; band < haar.bandCount(); band++) {
            assertThat(Arrays.stream(step.band(band)).filter(x -> Math.abs(x) > 1e-10))
                    .hasSizeLessThanOrEqualTo(1);
        }
    }

    @Test
    void scalesDoNotDependOnTheUnitOfTheWeights() {
        SpectralEngine tiny =
                SpectralEngine.builder(TestGraphs.scaled(GRID.graph(), 1e-9)).build();
        double[] signal = TestGraphs.gaussian(196, 1);
        for (ScaleLayout layout : ScaleLayout.values()) {
            Coefficients expected = Frames.scales(layout).prepare(GRID).analyze(signal);
            Coefficients difference =
                    Frames.scales(layout).prepare(tiny).analyze(signal).plus(-1, expected);
            assertThat(Math.sqrt(difference.dot(difference))).isLessThan(1e-7 * Vectors.norm(signal));
        }
    }
}

package io.graphsure.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.Threshold;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.frames.Frames;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.thresholds.Rules;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Slips in calling the library, which must not end in a plausible result or blame a plug-in. */
class MisuseTest {
    private static final SpectralEngine GRID =
            SpectralEngine.builder(TestGraphs.grid(7)).build();
    private static final double[] NOISY = TestGraphs.noisy(TestGraphs.waveAndDisc(7), 0.3, 1);
    private static final double[] EMPTY = Vectors.affine(NOISY, Double.NaN, 0);

    @Test
    void aDenoiserRefusesAPart() {
        SpectralEngine part = SpectralEngine.builder(GRID.graph())
                .partOf(new Part(10, 1000, 1000))
                .build();
        assertThatThrownBy(() -> Denoiser.builder(part)).hasMessageContaining("whole graph");
    }

    @Test
    void everyTransformChecksShapes() {
        for (TightFrame frame : List.of(Frames.identity(), Frames.treeHaar(), Frames.meyer(3))) {
            Transform transform = frame.prepare(GRID);
            assertThatThrownBy(() -> transform.analyze(new double[50])).isInstanceOf(InvalidInputException.class);
            assertThatThrownBy(() -> transform.synthesize(Coefficients.of(new double[3])))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("[3]");
        }
    }

    @Test
    void argumentsOutOfRangeAreRefusedAtOnce() {
        Coefficients three = Coefficients.of(new double[3]);
        double infinity = Double.POSITIVE_INFINITY;
        assertThatIllegalArgumentException().isThrownBy(() -> three.dot(Coefficients.of(new double[4])));
        assertThatIllegalArgumentException().isThrownBy(() -> Observation.of(three, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> Workers.of(1).forRanges(3, -1, (from, to) -> {}));
        assertThatIllegalArgumentException().isThrownBy(() -> Threshold.parse("3fsigma"));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Denoiser.builder(GRID).clip(infinity, infinity));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Denoiser.builder(GRID).rule("soft").build().sureCurves(NOISY, Double.NaN));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Coordinates.geographic(new double[] {40}, new double[] {-120}));
        assertThatNullPointerException().isThrownBy(() -> Rules.soft(null));
        assertThatNullPointerException().isThrownBy(() -> Frames.scales(null));
    }

    @Test
    void anOracleNeedsATruthButNotASignal() {
        Denoiser denoiser = Denoiser.builder(GRID).rule("soft").sigma(0.3).build();
        assertThatThrownBy(() -> denoiser.denoiseWithOracle(NOISY, EMPTY)).hasMessageContaining("no values");
        assertThat(denoiser.denoiseWithOracle(EMPTY, NOISY).estimatedRmse()).isEmpty();
    }

    @Test
    void aListThatFailsIsNotBlamedOnTheEstimator() {
        UncheckedIOException failure = new UncheckedIOException(new IOException("The disk is gone."));
        List<double[]> unreadable = new AbstractList<>() {
            @Override
            public double[] get(int index) {
                throw failure;
            }

            @Override
            public int size() {
                return 3;
            }
        };
        assertThatThrownBy(
                        () -> Denoiser.builder(GRID).sigma("replicates").build().denoiseAll(unreadable))
                .isSameAs(failure);
    }

    @Test
    void aSignalTooSmallForTheArithmeticGetsAWarning() {
        assertThat(Denoiser.builder(GRID)
                        .build()
                        .denoise(Vectors.affine(NOISY, 1e-200, 0))
                        .warnings())
                .anyMatch(warning -> warning.contains("Rescale"));
    }

    @Test
    void framesOfOneNameAreToldApartAndRecorded() {
        Denoiser denoiser = Denoiser.builder(GRID)
                .frame(engine -> Frames.meyer(3).prepare(engine))
                .addCandidate(engine -> Frames.meyer(4).prepare(engine), Rules.gate(3))
                .build();
        assertThat(denoiser.transforms().values())
                .extracting(Transform::bandCount)
                .containsExactly(3, 4);
        assertThat(denoiser.provenance().get("candidates")).contains("james-stein", "#2", "Gate");
    }

    @Test
    void aSettingDoesNotChangeASharedNeighborhood() {
        Coordinates line = Coordinates.cartesian(new double[] {0, 1, 3});
        Neighborhood shared = Neighborhood.nearest(1);
        assertThat(shared.unweighted(true).connect(line).graph().isWeighted()).isFalse();
        assertThat(shared.connect(line).graph().isWeighted()).isTrue();
    }

    private record Part(int owned, int vertexCount, long edgeCount) implements Extent {}
}

package io.graphsure.frames;

import static io.graphsure.fixtures.TestGraphs.gaussian;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class FramePropertiesTest {
    @Provide
    Arbitrary<Graph> graphs() {
        return TestGraphs.awkward();
    }

    @Property(tries = 120, seed = "1")
    void everyFrameIsTightOnTheExactEngine(
            @ForAll("graphs") Graph graph, @ForAll Laplacian laplacian, @ForAll long seed) {
        SpectralEngine engine = SpectralEngine.builder(graph)
                .laplacian(laplacian)
                .engineKind(EngineKind.EXACT)
                .build();
        for (TightFrame frame : everyFrame(graph)) {
            Transform transform = frame.prepare(engine);
            assertThat(transform.tightnessError()).isLessThan(1e-12);
            assertIdentities(transform, 1e-11, seed);
        }
    }

    @Property(tries = 12, seed = "2")
    void everyFrameIsAsTightAsItSaysOnTheChebyshevEngine(
            @ForAll("graphs") Graph graph, @ForAll Laplacian laplacian, @ForAll long seed) {
        SpectralEngine engine = SpectralEngine.builder(graph)
                .laplacian(laplacian)
                .engineKind(EngineKind.CHEBYSHEV)
                .order(60)
                .build();
        for (TightFrame frame : everyFrame(graph)) {
            Transform transform = frame.prepare(engine);
            assertIdentities(transform, transform.tightnessError() + 1e-11, seed);
        }
    }

    /** Checks Parseval's identity, reconstruction and adjointness. */
    private static void assertIdentities(Transform transform, double tolerance, long seed) {
        double[] signal = gaussian(transform.vertexCount(), seed);
        double energy = Vectors.dot(signal, signal);
        Coefficients analyzed = transform.analyze(signal);
        assertThat(analyzed.dot(analyzed)).isCloseTo(energy, within(tolerance * energy));
        assertThat(Vectors.distance(transform.synthesize(analyzed), signal)).isLessThan(tolerance * Math.sqrt(energy));

        Coefficients any =
                Coefficients.of(transform.bandCount(), band -> gaussian(transform.bandSize(band), seed + band + 1));
        assertThat(Vectors.dot(transform.synthesize(any), signal)).isCloseTo(analyzed.dot(any), within(1e-10));
    }

    private static List<TightFrame> everyFrame(Graph graph) {
        List<TightFrame> frames = new ArrayList<>(List.of(
                Frames.sgwt(1.5, Window.LINEAR),
                Frames.sgwt(30, Window.LINEAR),
                Frames.meyer(5),
                Frames.iteratedSine(4),
                Frames.spectrumAdapted(6),
                Frames.signalAdapted(List.of(gaussian(graph.vertexCount(), 7)), 4),
                Frames.treeHaar(),
                Frames.identity()));
        for (Window window : Window.values()) {
            frames.add(Frames.sgwt(2, window));
        }
        for (ScaleLayout layout : ScaleLayout.values()) {
            frames.add(Frames.scales(layout));
        }
        return frames;
    }
}

package io.graphsure.report.internal.drawing;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.layout.Camera;
import io.graphsure.report.internal.layout.Geometry;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DrawingTest {
    private static final Graph TETRAHEDRON = TestGraphs.complete(4);
    private static final double[] RAMP = {0, 1, 2, 10};
    private static final DenoiseResult RESULT = Denoiser.builder(TETRAHEDRON)
            .frame("identity")
            .rule("soft")
            .sigma(0)
            .build()
            .denoise(RAMP);

    @Test
    void aLargeGraphIsSampledAndEachPixelShowsAVertexNearIt() {
        int side = 400;
        double[] x = IntStream.range(0, side * side).mapToDouble(v -> v % side).toArray();
        double[] y = IntStream.range(0, side * side)
                .mapToDouble(v -> Math.floorDiv(v, side))
                .toArray();

        Drawing drawing =
                Painter.paint(TestGraphs.grid(side), new Geometry(Geometry.Kind.PLANE, List.of(x, y)), List.of());

        assertThat(drawing.vertices().length).isBetween(Drawing.MOST_MARKS / 2, Drawing.MOST_MARKS);
        assertThat(drawing.note()).contains("of the 160,000 vertices");
        double farthest = IntStream.range(0, drawing.before().marks().length)
                .filter(pixel -> drawing.before().marks()[pixel] != Drawing.BACKGROUND)
                .mapToDouble(pixel -> {
                    int v = drawing.vertices()[drawing.before().marks()[pixel]];
                    return Math.hypot(
                            drawing.placement().x()[v] - pixel % Drawing.WIDTH,
                            drawing.placement().y()[v] - Math.floorDiv(pixel, Drawing.WIDTH));
                })
                .max()
                .orElseThrow();
        assertThat(farthest).isLessThan(10);

        PageScene scene = GraphScene.of(TestGraphs.grid(side), drawing, IntStream.range(1000, 1010));

        assertThat(scene.vertices().length).isBetween(Drawing.MOST_MARKS / 2, Drawing.MOST_MARKS + 10);
        assertThat(scene.marksOf(IntStream.range(1000, 1010).toArray()))
                .as("the vertices that are linked to")
                .hasSize(10);
        assertThat(scene.marksOf(IntStream.range(2000, 2010).toArray())).hasSizeLessThan(10);
    }

    @Test
    void aFineOutlineLosesCornersButKeepsItsShape() {
        double[] circle = IntStream.range(0, 1_000_000)
                .mapToDouble(at -> 500 * Math.sin(Math.floorDiv(at, 2) * Math.PI / 250_000 + at % 2 * Math.PI / 2))
                .toArray();

        SnappedRings snapped = SnappedRings.of(Collections.nCopies(4, new double[][] {circle}));

        double[] corners = snapped.corners();
        assertThat(corners.length / 2).isBetween(100_000, 300_000);
        assertThat(IntStream.range(0, corners.length / 2)
                        .mapToDouble(i -> Math.abs(Math.hypot(corners[2 * i], corners[2 * i + 1]) - 500))
                        .max()
                        .orElseThrow())
                .isLessThan(0.1);
    }

    @Test
    void onlyAMeshHasFaces() {
        assertThat(Triangles.of(TETRAHEDRON)).containsExactly(0, 1, 2, 0, 1, 3, 0, 2, 3, 1, 2, 3);
        assertThat(Triangles.of(TestGraphs.grid(5))).isEmpty();
        assertThat(Triangles.of(TestGraphs.complete(30))).isEmpty();
    }

    @Test
    void theNearerOfTwoFacesHidesTheOther() {
        double[] x = {0, 1, 0, 0, 1, 0};
        double[] y = {0, 0, 1, 0, 0, 1};
        for (int front = 0; front < 2; front++) {
            double[] z = new double[6];
            Arrays.fill(z, 3 * front, 3 * front + 3, 1);
            List<double[]> shape = List.of(x, y, z);

            Raster raster = new SurfaceView(new int[] {0, 1, 2, 3, 4, 5}, Camera.place(shape, shape), shape).paint();

            assertThat(Arrays.stream(raster.vertices).distinct().toArray())
                    .containsOnly(Drawing.BACKGROUND, 3 * front, 3 * front + 1, 3 * front + 2);
        }
    }

    @Test
    void aMeshIsReshapedOnlyWhenItsOwnCoordinatesWereDenoised() {
        List<double[]> axes = List.of(new double[] {0, 3, 0, 0}, new double[] {0, 0, 2, 0}, new double[] {0, 0, 0, 1});
        Geometry geometry = new Geometry(Geometry.Kind.SPACE, axes);
        List<ShownSignal> signals = IntStream.range(0, 3)
                .mapToObj(i -> new ShownSignal("axis", axes.get(i), axes.get(2 - i), RESULT))
                .toList();

        Drawing all = Painter.paint(TETRAHEDRON, geometry, signals);
        Drawing some = Painter.paint(TETRAHEDRON, geometry, signals.subList(0, 2));

        assertThat(Arrays.equals(all.before().marks(), all.after().marks())).isFalse();
        assertThat(some.views()).hasSize(1);
    }

    @Test
    void thePanelsShareAScaleUnlessWhatWasRemovedIsFaint() {
        Drawing drawing = Painter.paint(TETRAHEDRON, Geometry.NONE, List.of());

        List<Panel> plain =
                Panel.of(List.of(new ShownSignal("ramp", RAMP, new double[] {2, 2, 2, 7}, RESULT)), drawing.vertices());
        List<Panel> faint = Panel.of(
                List.of(new ShownSignal("ramp", RAMP, Vectors.affine(RAMP, 0.98, 0), RESULT)), drawing.vertices());

        assertThat(plain)
                .extracting(Panel::ticks)
                .containsExactly(List.of("0", "5", "10"), List.of("0", "5", "10"), List.of("-5", "0", "5"));
        assertThat(faint.get(2).title()).isEqualTo("Removed, magnified 20 times");
        assertThat(faint.get(2).ticks()).containsExactly("-0.25", "0", "0.25");
    }
}

package io.graphsure.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What holds for one kind of data holds for the others, and a third party's services take part in each. */
class OnePipelineTest {
    private static final Graph GRID = TestGraphs.grid(10);
    private static final int N = GRID.vertexCount();

    private static DenoiserBuilder quick() {
        return Denoiser.builder(SpectralEngine.builder(GRID).effort(Effort.LOW).build());
    }

    private static List<double[]> columns(int count, Cells.CellValue value) {
        return List.of(Cells.columns(count, N, value));
    }

    @Test
    void neighboursVouchForAValueByTheirWeight() {
        GraphBuilder builder = Graph.builder(N + 2).addEdge(N, N + 1, 1);
        GRID.forEachEdge(builder::addEdge);
        IntStream.range(0, 60).forEach(v -> builder.addEdge(N + v % 2, v, 1e-6));
        double[] noisy = TestGraphs.gaussian(N + 2, 1);
        noisy[N] += 50;
        noisy[N + 1] += 50;

        DenoiseResult result =
                Denoiser.builder(builder.build()).outliers(true).build().denoise(noisy);

        assertThat(result.outliers()).isEmpty();
        assertThat(result.values()[N]).isCloseTo(50, within(3.0));
    }

    @Test
    void aJointCandidateTakesPartForCounts() {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> counts = columns(6, (t, v) -> random.nextInt(5 + v / 10));

        DenoiseResult result = quick().counts(true)
                .joint(true)
                .addJointCandidate("low-rank")
                .build()
                .denoiseAll(counts)
                .get(0);

        assertThat(result.candidates())
                .filteredOn(each -> each.rule().equals("low-rank"))
                .hasSize(1);
        assertThat(result.values())
                .isNotEqualTo(quick().counts(true)
                        .joint(true)
                        .build()
                        .denoiseAll(counts)
                        .get(0)
                        .values());
    }

    @Test
    void theProvenanceIsWhatRan() {
        SplittableRandom random = new SplittableRandom(1);
        List<double[]> counts = columns(2, (t, v) -> random.nextInt(20) + t / 2.0);

        List<DenoiseResult> apart = quick().counts(true).build().denoiseAll(counts);
        DenoiseResult lone = quick().counts(true).joint(true).build().denoise(counts.get(0));
        DenoiseResult joint = quick().counts(true)
                .joint(true)
                .build()
                .denoiseAll(List.of(counts.get(0), counts.get(0)))
                .get(0);

        assertThat(apart.get(0).provenance()).containsEntry("sigma", "poisson").containsKey("risk");
        assertThat(apart.get(1).provenance()).doesNotContainKey("risk");
        assertThat(apart.get(1).sigmaSource()).startsWith("robust");
        assertThat(lone.provenance()).doesNotContainKey("joint");
        assertThat(joint.provenance().get("joint")).contains("patterns").doesNotContain("low-rank");
    }

    @Test
    void pureNoiseIsWarnedOfInATableToo() {
        SplittableRandom random = new SplittableRandom(1);

        List<DenoiseResult> results =
                quick().joint(true).build().denoiseAll(columns(30, (t, v) -> random.nextGaussian()));

        assertThat(results.get(0).findings()).extracting(Finding::code).contains("graph-explains-little");
    }

    @Test
    void anEstimatorGetsTheWeightThatItEarns() {
        // A chequerboard is all that the frames cannot see, and all that this estimator knows.
        double[] board =
                IntStream.range(0, N).mapToDouble(v -> (v + v / 10) % 2 * 2 - 1).toArray();
        double[] noisy = TestGraphs.noisy(board, 1, 1);
        Estimator knowing = new Estimator() {
            @Override
            public String name() {
                return "x-board";
            }

            @Override
            public boolean suits(Problem problem) {
                return true;
            }

            @Override
            public Fit fit(Problem fitted) {
                return problem -> List.of(Candidate.of(name(), () -> new double[][] {
                    Vectors.affine(board, Rows.dot(board, problem.cells().columns()[0]) / N, 0)
                }));
            }
        };

        DenoiseResult with = quick().plugins(Plugins.discover().withService(knowing))
                .sigma(1)
                .build()
                .denoise(noisy);

        assertThat(with.candidates().get(1).weight()).isGreaterThan(0.7);
        assertThat(Vectors.distance(with.values(), board))
                .isLessThan(0.6
                        * Vectors.distance(
                                quick().sigma(1).build().denoise(noisy).values(), board));
    }

    @Test
    void anAdvisorAndAScreenTakePartInATableCall() {
        Advisor capping = new Advisor() {
            @Override
            public String name() {
                return "x-cap";
            }

            @Override
            public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
                return List.of(Advice.of(0, Settings.CLIP, List.of(-1.0, 0.0), Finding.decision("x-cap", "Capped.")));
            }
        };
        Screen distrusting = new Screen() {
            @Override
            public String name() {
                return "x-distrust";
            }

            @Override
            public Problem screen(Problem problem) {
                return problem.setAside(Finding.note("x-broken", "Broken."), List.of(BitSet.valueOf(new long[] {8})));
            }
        };
        Denoiser denoiser = quick().plugins(
                        Plugins.discover().withService(capping).withService(distrusting))
                .build();
        double[] noisy = TestGraphs.noisy(TestGraphs.waveAndDisc(10), 0.3, 1);

        DenoiseResult result =
                denoiser.denoiseTable(Readings.of(List.of(noisy))).get(0);

        assertThat(result.findings()).extracting(Finding::code).contains("x-cap", "x-broken");
        assertThat(result.provenance()).containsEntry("clip", "-1.0,0.0");
        assertThat(denoiser.denoise(noisy).findings()).extracting(Finding::code).doesNotContain("x-cap");
    }
}

package io.graphsure.spark;

import static io.graphsure.spark.Sparks.row;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.xxhash64;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HugeGraphTest {
    private static final int SIDE = 200;
    private static final Graph GRID = TestGraphs.grid(SIDE);
    private static final double[] TRUTH = TestGraphs.waveAndDisc(SIDE);
    private static final double[] NOISY = TestGraphs.noisy(TRUTH, 0.3, 1);
    private static SparkSession spark;

    @BeforeAll
    static void start() {
        spark = Sparks.on(Sparks.LOCAL).getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static DenoiserBuilder local(Graph graph) {
        return Denoiser.builder(SpectralEngine.builder(graph)
                .engineKind(EngineKind.CHEBYSHEV)
                .wording(new SparkWording(Wording.JAVA))
                .build());
    }

    static void assertAutomaticMatchesLocal(SparkSession session, int partitions) {
        assertMatches(session, SparkDenoiser.builder().partitions(partitions), local(GRID));
    }

    private static void assertMatches(SparkSession session, SparkDenoiserBuilder remote, DenoiserBuilder local) {
        DenoiseResult expected = local.build().denoise(NOISY);
        try (SparkResult result =
                remote.build().denoiseHugeGraph(Sparks.edges(session, GRID), Sparks.signals(session, List.of(NOISY)))) {
            double[] values = Sparks.values(result, 1, NOISY.length)[0];
            assertThat(Vectors.snr(TRUTH, values)).isCloseTo(Vectors.snr(TRUTH, expected.values()), within(0.1));
            Row summary = result.summary().first();
            assertThat(summary.getDouble(1)).isCloseTo(expected.sigma(), withinPercentage(1));
            assertThat(summary.isNullAt(2)).isEqualTo(expected.estimatedRmse().isEmpty());
            expected.estimatedRmse()
                    .ifPresent(rmse -> assertThat(summary.getDouble(2)).isCloseTo(rmse, withinPercentage(15)));
            assertThat(summary.getList(4)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 8})
    void theAutomaticMethodMatchesTheLocalEngine(int partitions) {
        assertAutomaticMatchesLocal(spark, partitions);
    }

    @ParameterizedTest
    @CsvSource({"james-stein, LEVEL, SCALED", "soft, GLOBAL, UNIFORM", "hard:threshold=universal, LEVEL, SCALED"})
    void coordinatewiseRulesMatchTheLocalEngine(String rule, ThresholdScope scope, Scaling scaling) {
        assertMatches(
                spark,
                SparkDenoiser.builder()
                        .partitions(4)
                        .rule(rule)
                        .thresholdScope(scope)
                        .scaling(scaling)
                        .sigma(0.3),
                local(GRID).rule(rule).thresholdScope(scope).scaling(scaling).sigma(0.3));
    }

    @Test
    void neitherARetryNorTheOrderOfRowsChangesABit() {
        SparkDenoiser denoiser =
                SparkDenoiser.builder().rule("fails-once").partitions(3).halo(8).build();
        Dataset<Row> edges = Sparks.edges(spark, TestGraphs.grid(50));
        Dataset<Row> signals = Sparks.signals(spark, List.of(TestGraphs.noisy(TestGraphs.waveAndDisc(50), 0.3, 1)));
        double[][] calm = Sparks.values(denoiser.denoiseHugeGraph(edges, signals), 1, 2500);
        double[][] retried = FailsOnce.whileArmed(
                () -> Sparks.values(denoiser.denoiseHugeGraph(edges.repartition(5), signals.repartition(3)), 1, 2500));
        assertThat(FailsOnce.FAILURES).hasPositiveValue();
        assertThat(Vectors.largestDifference(calm[0], retried[0])).isZero();
    }

    @Test
    void patchesOwnEachVertexOnceAndHoldExactlyTheirHalos() {
        int side = 60;
        int hops = 7;
        Map<Long, Integer> vertexOfKey = new HashMap<>();
        Dataset<Row> signals = Sparks.signals(spark, List.of(new double[side * side]));
        signals.select(xxhash64(col("vertex").cast("string")), col("vertex"))
                .collectAsList()
                .forEach(row -> vertexOfKey.put(row.getLong(0), row.getInt(1)));
        List<Integer> allOwned = new ArrayList<>();
        try (Storage storage = new Storage()) {
            KeyedTables keyed = new KeyedTables(
                    InputTables.of(Sparks.edges(spark, TestGraphs.grid(side)), signals, false), 4, storage);
            for (PartitionPatch patch :
                    new Partitioning(keyed.arcs(), hops, storage).patches().collect()) {
                List<Integer> owned = Arrays.stream(patch.ownedKeys())
                        .mapToObj(vertexOfKey::get)
                        .toList();
                long near = IntStream.range(0, side * side)
                        .filter(v -> owned.stream()
                                .anyMatch(u -> Math.abs(u / side - v / side) + Math.abs(u % side - v % side) <= hops))
                        .count();
                assertThat(patch.graph().vertexCount()).isEqualTo(near).isLessThan(2 * side * side / 3);
                assertThat(owned.size()).isCloseTo(side * side / 4, withinPercentage(15));
                allOwned.addAll(owned);
            }
        }
        assertThat(allOwned.stream().sorted().toList())
                .isEqualTo(IntStream.range(0, side * side).boxed().toList());
    }

    @Test
    void handlesSmallComponentsIsolatedVerticesAndSeveralSignals(@TempDir Path checkpoints) {
        GraphBuilder builder = Graph.builder(60);
        IntStream.range(0, 10).forEach(pair -> builder.addEdge(2 * pair, 2 * pair + 1, 1 + pair));
        Graph graph = builder.build();
        double[] constant = new double[60];
        Arrays.fill(constant, 5);
        List<double[]> noisy = List.of(TestGraphs.gaussian(60, 1), constant);
        spark.sparkContext().setCheckpointDir(checkpoints.toString());
        try (SparkResult result = SparkDenoiser.builder()
                .partitions(12)
                .order(12)
                .build()
                .denoiseHugeGraph(Sparks.edges(spark, graph), Sparks.signals(spark, noisy))) {
            double[][] values = Sparks.values(result, 2, 60);
            assertThat(Arrays.copyOfRange(values[0], 20, 60)).isEqualTo(Arrays.copyOfRange(noisy.get(0), 20, 60));
            assertThat(values[0][0] + values[0][1]).isCloseTo(noisy.get(0)[0] + noisy.get(0)[1], within(1e-12));
            assertThat(Vectors.norm(values[0])).isLessThan(Vectors.norm(noisy.get(0)));
            assertThat(values[1]).isEqualTo(constant);
            assertThat(result.summary().sort("signal").first().<String>getList(4))
                    .isEqualTo(local(graph).build().denoise(noisy.get(0)).warnings());
            assertThat(checkpoints).isDirectoryRecursivelyContaining("glob:**/rdd-*");
        } finally {
            spark.sparkContext().setCheckpointDir(null);
        }
        assertThat(checkpoints.toFile().listFiles())
                .allSatisfy(ofContext -> assertThat(ofContext).isEmptyDirectory());
    }

    @Test
    void closingTheResultFreesAllStorage() {
        int before = spark.sparkContext().getPersistentRDDs().size();
        SparkDenoiser.builder()
                .build()
                .denoiseHugeGraph(
                        Sparks.edges(spark, TestGraphs.ring(40)),
                        Sparks.signals(spark, List.of(TestGraphs.gaussian(40, 1))))
                .close();
        assertThat(spark.sparkContext().getPersistentRDDs().size()).isLessThanOrEqualTo(before);
    }

    @Test
    void refusesAGraphWhoseHalosCoverIt() {
        Dataset<Row> edges =
                spark.sql("select id div 2 as source, pmod(hash(id), 110000) as target from range(220000)");
        Dataset<Row> signals = spark.sql("select id as vertex, 0 as value from range(110000)");
        assertThat(refusal(SparkDenoiser.builder().partitions(9), edges, signals))
                .startsWith("The graph does not divide into 9 partitions");
    }

    @Test
    void refusesMissingAndRepeatedValuesAndAGraphWithoutEdges() {
        Dataset<Row> edges = Sparks.table(spark, "source string, target string", row("a", "b"));
        String schema = "vertex string, value double";
        SparkDenoiserBuilder builder = SparkDenoiser.builder();
        assertThat(refusal(builder, edges, Sparks.table(spark, schema, row("a", 1.0))))
                .startsWith("Signal value, vertex b: on a huge graph every vertex needs a value");
        assertThat(refusal(builder, edges, Sparks.table(spark, schema, row("a", null), row("b", 1.0))))
                .startsWith("Signal value, vertex a: on a huge graph");
        assertThat(refusal(builder, edges, Sparks.table(spark, schema, row("a", 1.0), row("b", 1.0), row("b", 2.0))))
                .startsWith("Signal value, vertex b: there are two values");
        assertThat(refusal(builder, edges.limit(0), Sparks.table(spark, schema, row("a", 1.0))))
                .startsWith("The graph has no edges");
    }

    @Test
    void refusesUnsupportedSettings() {
        Map<String, SparkDenoiserBuilder> unsupported = Map.of(
                "the exact engine", SparkDenoiser.builder().engineKind(EngineKind.EXACT),
                "counts", SparkDenoiser.builder().counts(true),
                "added candidates", SparkDenoiser.builder().addCandidate("sgwt", "soft"),
                "the sigma estimator \"gvn\"", SparkDenoiser.builder().sigma("gvn"),
                "the frame \"tree-haar\"", SparkDenoiser.builder().frame("tree-haar"),
                "the rule \"block\"", SparkDenoiser.builder().rule("block"),
                "the rule \"power:beta=auto\"", SparkDenoiser.builder().rule("power:beta=auto"));
        unsupported.forEach(
                (what, builder) -> assertThat(refusal(builder, spark.emptyDataFrame(), spark.emptyDataFrame()))
                        .contains("does not support " + what));
    }

    private static String refusal(SparkDenoiserBuilder builder, Dataset<Row> edges, Dataset<Row> signals) {
        Throwable failure = catchThrowable(() -> builder.build().denoiseHugeGraph(edges, signals));
        assertThat(failure).isInstanceOf(InvalidInputException.class);
        return failure.getMessage();
    }
}

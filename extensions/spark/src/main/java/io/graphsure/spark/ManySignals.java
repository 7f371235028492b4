package io.graphsure.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.struct;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.spectral.EngineKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/** Broadcasts the graph, gathers each signal in one row, and runs the local denoiser on it. */
final class ManySignals {
    /** A block of signals goes through a frame for little more than the price of one. */
    private static final int SIGNALS_AT_ONCE = 4;

    private ManySignals() {}

    static SparkResult denoise(SparkPlan method, InputTables tables, int partitions) {
        SharedGraph whole = new SharedGraph(tables);
        // The automatic choice depends on the heap, which must not let executors disagree.
        EngineKind engine = method.engineFor(whole.graph()).build().kind();
        SparkSession spark = tables.signals().sparkSession();
        Broadcast<SharedGraph> graph =
                JavaSparkContext.fromSparkContext(spark.sparkContext()).broadcast(whole);
        StructType schema =
                tables.summarySchema().add("values", DataTypes.createArrayType(DataTypes.DoubleType, false));
        JavaRDD<Row> rows = tables.signals()
                .repartition(partitions, col("signal"))
                .groupBy("signal")
                .agg(collect_list(struct("vertex", "value")))
                .javaRDD()
                .mapPartitions(signals -> inBlocks(signals)
                        .flatMap(block -> denoiseBlock(block, graph.value(), method, engine))
                        .iterator());
        Dataset<Row> results = spark.createDataFrame(rows, schema).persist();
        Runnable release = () -> {
            results.unpersist();
            graph.unpersist();
        };
        try {
            results.count();
        } catch (Exception e) {
            release.run();
            throw e;
        }
        JavaRDD<Row> values = results.select("signal", "values").javaRDD().flatMap(row -> byVertex(row, graph.value()));
        return new SparkResult(
                tables.withOriginalIds(spark.createDataFrame(values, tables.valueSchema())),
                results.drop("values"),
                release);
    }

    private static Stream<List<Row>> inBlocks(Iterator<Row> rows) {
        return Stream.generate(() -> {
                    List<Row> block = new ArrayList<>();
                    while (block.size() < SIGNALS_AT_ONCE && rows.hasNext()) {
                        block.add(rows.next());
                    }
                    return block;
                })
                .takeWhile(block -> !block.isEmpty());
    }

    private static Stream<Row> denoiseBlock(List<Row> block, SharedGraph graph, SparkPlan method, EngineKind engine) {
        List<double[]> noisy = block.stream().map(row -> toSignal(row, graph)).toList();
        Denoiser denoiser = graph.denoiser(method, engine);
        List<DenoiseResult> results = denoiser.denoiseAll(noisy);
        return IntStream.range(0, block.size()).mapToObj(i -> {
            DenoiseResult result = results.get(i);
            return RowFactory.create(
                    block.get(i).get(0),
                    result.sigma(),
                    result.estimatedRmse().isPresent() ? result.estimatedRmse().getAsDouble() : null,
                    result.missingCount(),
                    Stream.concat(denoiser.warnings().stream(), result.warnings().stream())
                            .toArray(String[]::new),
                    result.values());
        });
    }

    private static double[] toSignal(Row row, SharedGraph graph) {
        Map<String, Integer> numbers = graph.numbers();
        double[] signal = new double[graph.vertexCount()];
        Arrays.fill(signal, Double.NaN);
        BitSet listed = new BitSet();
        for (Row entry : row.<Row>getList(1)) {
            int vertex = Objects.requireNonNull(numbers.get(entry.getString(0)));
            if (listed.get(vertex)) {
                throw InputTables.listedTwice(row.get(0), entry.getString(0));
            }
            listed.set(vertex);
            signal[vertex] = entry.getDouble(1);
        }
        return signal;
    }

    private static Iterator<Row> byVertex(Row result, SharedGraph graph) {
        Double[] values = result.<Double>getList(1).toArray(Double[]::new);
        return IntStream.range(0, values.length)
                .mapToObj(v -> RowFactory.create(result.get(0), graph.id(v), values[v].isNaN() ? null : values[v]))
                .iterator();
    }
}

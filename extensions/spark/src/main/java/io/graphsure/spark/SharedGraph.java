package io.graphsure.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.EngineKind;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;

/** A whole graph as arrays, to be broadcast. Each executor prepares its denoiser once, and its tasks share that. */
final class SharedGraph implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] ids;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private transient @Nullable Map<String, Integer> numbers;
    private transient @Nullable Denoiser denoiser;

    /** Reads the graph into the driver. */
    SharedGraph(InputTables tables) {
        List<String> inEdges = distinct(tables.edges().select(explode(array(col("source"), col("target")))));
        List<String> inSignals = distinct(tables.signals().select("vertex"));
        Set<String> all = new HashSet<>(inEdges);
        all.addAll(inSignals);
        requireOverlap(inEdges, inSignals, inEdges.size() + inSignals.size() - all.size());
        Comparator<String> order = all.stream().allMatch(id -> id.matches("-?\\d{1,18}"))
                ? Comparator.<String>comparingLong(Long::parseLong).thenComparing(Comparator.naturalOrder())
                : Comparator.naturalOrder();
        ids = all.stream().sorted(order).toArray(String[]::new);
        Map<String, Integer> numbered = numbers();
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        DoubleStream.Builder strengths = DoubleStream.builder();
        tables.edges().toLocalIterator().forEachRemaining(edge -> {
            from.add(Objects.requireNonNull(numbered.get(edge.getString(0))));
            to.add(Objects.requireNonNull(numbered.get(edge.getString(1))));
            strengths.add(edge.getDouble(2));
        });
        sources = from.build().toArray();
        targets = to.build().toArray();
        weights = strengths.build().toArray();
    }

    private static List<String> distinct(Dataset<Row> column) {
        return column.distinct().as(Encoders.STRING()).collectAsList();
    }

    private static void requireOverlap(List<String> inEdges, List<String> inSignals, int inBoth) {
        if (2L * inBoth < Math.min(inEdges.size(), inSignals.size())) {
            throw new InvalidInputException("Only " + inBoth + " of the signals' " + inSignals.size()
                    + " vertex ids are in the graph. The signals have ids such as "
                    + inSignals.stream().sorted().limit(3).toList()
                    + ", and the edges such as "
                    + inEdges.stream().sorted().limit(3).toList() + ". Use the same ids in both.");
        }
    }

    int vertexCount() {
        return ids.length;
    }

    String id(int vertex) {
        return ids[vertex];
    }

    synchronized Map<String, Integer> numbers() {
        if (numbers == null) {
            numbers = new HashMap<>();
            for (int v = 0; v < ids.length; v++) {
                numbers.put(ids[v], v);
            }
        }
        return numbers;
    }

    Graph graph() {
        GraphBuilder builder = Graph.builder(ids.length);
        for (int edge = 0; edge < sources.length; edge++) {
            builder.addEdge(sources[edge], targets[edge], weights[edge]);
        }
        return builder.build();
    }

    /** Returns the denoiser of this process. A broadcast serves one method only. */
    synchronized Denoiser denoiser(SparkPlan method, EngineKind engine) {
        if (denoiser == null) {
            denoiser = Denoiser.builder(
                            method.engineFor(graph()).engineKind(engine).build())
                    .plan(method.plan())
                    .build();
        }
        return denoiser;
    }
}

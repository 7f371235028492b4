package io.graphsure.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.xxhash64;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;

/** A user's tables with a 64-bit hash in place of each id, so that only primitive arrays need be shuffled. */
final class KeyedTables {
    private static final int MOST_SIGNALS = 1000;

    private final InputTables tables;
    private final Dataset<Row> signals;
    private final SortedMap<Long, Object> signalIds = new TreeMap<>();
    private final JavaRDD<KeyedRows> arcs;
    private final JavaRDD<KeyedRows> values;

    KeyedTables(InputTables tables, int partitions, Storage storage) {
        this.tables = tables;
        signals = tables.signals()
                .withColumn("vertexKey", xxhash64(col("vertex")))
                .withColumn("signalKey", xxhash64(col("signal")));
        List<Row> ids = signals.select("signalKey", "signal").distinct().takeAsList(MOST_SIGNALS + 1);
        if (ids.size() > MOST_SIGNALS) {
            throw new InvalidInputException(
                    "On a huge graph, signals are denoised one by one, and there may be at most " + MOST_SIGNALS
                            + ". Split the table, or use the mode for many signals.");
        }
        ids.forEach(id -> signalIds.put(id.getLong(0), id.get(1)));
        // An edge of weight 0 only mentions its ends, and so does one for each vertex of the signals.
        Dataset<Row> edges = tables.edges()
                .union(tables.signals().select(col("vertex"), col("vertex"), lit(0.0)))
                .select(xxhash64(col("source")), xxhash64(col("target")), col("weight"));
        arcs = storage.keep(KeyedRows.of(KeyedRows.shuffle(edges.javaRDD(), partitions, KeyedTables::sendEdge)));
        JavaRDD<Row> rows = signals.select("vertexKey", "signalKey", "value").javaRDD();
        values = storage.keep(KeyedRows.of(KeyedRows.shuffle(
                rows,
                partitions,
                (row, post) ->
                        post.toHome(row.getLong(0), row.getLong(1), Double.doubleToLongBits(row.getDouble(2))))));
        requireOneValueEach();
    }

    private static void sendEdge(Row edge, KeyedRows.Post post) {
        long source = edge.getLong(0);
        long target = edge.getLong(1);
        long weight = Double.doubleToLongBits(edge.getDouble(2));
        boolean joins = edge.getDouble(2) > 0;
        post.toHome(source, joins ? target : source, weight);
        if (source != target) {
            post.toHome(target, joins ? source : target, weight);
        }
    }

    /** Returns, for each vertex, its neighbours with the bits of their weights. It may also list itself. */
    JavaRDD<KeyedRows> arcs() {
        return arcs;
    }

    /** Returns, for each vertex, the signals' keys with the bits of their values. */
    JavaRDD<KeyedRows> values() {
        return values;
    }

    /** Returns the signals' ids by their keys. */
    SortedMap<Long, Object> signalIds() {
        return signalIds;
    }

    /** Turns rows of a signal's key, a vertex's key and a value into rows with the user's ids. */
    Dataset<Row> withIds(JavaRDD<Row> keyed) {
        Dataset<Row> denoised = signals.sparkSession()
                .createDataFrame(keyed, StructType.fromDDL("signalKey long, vertexKey long, value double"));
        // Without the hint, Spark could broadcast the ids, by way of the driver.
        return tables.withOriginalIds(signals.drop("value")
                .join(denoised.hint("merge"), new String[] {"signalKey", "vertexKey"})
                .select("signal", "vertex", "value"));
    }

    private void requireOneValueEach() {
        long[] signalKeys =
                signalIds.keySet().stream().mapToLong(Long::longValue).toArray();
        for (long[] fault : arcs.zip(values)
                .flatMap(both -> firstFault(both._1(), both._2(), signalKeys))
                .take(1)) {
            Object signal = Objects.requireNonNull(signalIds.get(fault[1]));
            List<String> ids = tables.edges()
                    .select(explode(array(col("source"), col("target"))).as("vertex"))
                    .union(signals.select("vertex"))
                    .filter(xxhash64(col("vertex")).equalTo(fault[0]))
                    .distinct()
                    .as(Encoders.STRING())
                    .collectAsList();
            if (ids.size() > 1) {
                throw new InvalidInputException("The vertex ids " + ids + " have the same 64-bit hash. Rename one.");
            }
            if (fault[2] > 1) {
                throw InputTables.listedTwice(signal, ids.get(0));
            }
            throw new InvalidInputException(
                    "Signal " + signal + ", vertex " + ids.get(0)
                            + ": on a huge graph every vertex needs a value, but this one is missing. Fill it in, or remove the vertex and its edges.");
        }
    }

    /** Returns the first vertex and signal that do not have exactly one value, with the number that they have. */
    private static Iterator<long[]> firstFault(KeyedRows vertices, KeyedRows values, long[] signalKeys) {
        int[] counts = new int[signalKeys.length];
        for (int vertex = 0; vertex < vertices.rows(); vertex++) {
            Arrays.fill(counts, 0);
            int row = values.rowOf(vertices.key(vertex));
            for (int i = 0; row >= 0 && i < values.entryCount(row); i++) {
                int entry = values.firstEntry(row) + i;
                int signal = Arrays.binarySearch(signalKeys, values.item(entry));
                if (Double.isNaN(Double.longBitsToDouble(values.detail(entry)))) {
                    return fault(vertices.key(vertex), signalKeys[signal], 0);
                }
                counts[signal]++;
            }
            for (int signal = 0; signal < counts.length; signal++) {
                if (counts[signal] != 1) {
                    return fault(vertices.key(vertex), signalKeys[signal], counts[signal]);
                }
            }
        }
        return Collections.emptyIterator();
    }

    private static Iterator<long[]> fault(long vertex, long signal, int count) {
        return List.of(new long[] {vertex, signal, count}).iterator();
    }
}

package io.graphsure.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Sessions that listen on loopback alone, and tables to and from arrays. */
public final class Sparks {
    /** Two threads, and two attempts for each task. */
    public static final String LOCAL = "local[2,2]";

    private Sparks() {}

    public static SparkSession.Builder on(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.driver.bindAddress", "127.0.0.1")
                .config("spark.ui.enabled", false)
                .config("spark.sql.shuffle.partitions", 2);
    }

    static Dataset<Row> table(SparkSession spark, String schema, Object[]... rows) {
        return spark.createDataFrame(Arrays.stream(rows).map(RowFactory::create).toList(), StructType.fromDDL(schema));
    }

    static Object[] row(Object... cells) {
        return cells;
    }

    static Dataset<Row> edges(SparkSession spark, Graph graph) {
        List<Row> rows = new ArrayList<>();
        graph.forEachEdge((source, target, weight) -> rows.add(RowFactory.create(source, target, weight)));
        return shuffled(spark, rows, "source int, target int, weight double");
    }

    /** Leaves out the rows of missing values. */
    static Dataset<Row> signals(SparkSession spark, List<double[]> signals) {
        List<Row> rows = new ArrayList<>();
        for (int s = 0; s < signals.size(); s++) {
            for (int v = 0; v < signals.get(s).length; v++) {
                if (!Double.isNaN(signals.get(s)[v])) {
                    rows.add(RowFactory.create(s, v, signals.get(s)[v]));
                }
            }
        }
        return shuffled(spark, rows, "signal int, vertex int, value double");
    }

    private static Dataset<Row> shuffled(SparkSession spark, List<Row> rows, String schema) {
        Collections.shuffle(rows, new Random(1));
        return spark.createDataFrame(
                JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 2),
                StructType.fromDDL(schema));
    }

    static double[][] values(SparkResult result, int signals, int vertices) {
        List<Row> rows = result.values().collectAsList();
        assertThat(rows.size()).isEqualTo(signals * vertices);
        double[][] values = new double[signals][vertices];
        rows.forEach(row -> values[row.getInt(0)][row.getInt(1)] = row.getDouble(2));
        return values;
    }
}

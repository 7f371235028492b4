package io.graphsure.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.Denoiser;
import io.graphsure.fixtures.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Two executors in processes of their own, with Kryo. The other tests use Java serialization. */
class ClusterTest {
    private static SparkSession spark;

    @BeforeAll
    static void start() throws IOException {
        // Workers look for an installation. Its jars are on this class path instead.
        Files.createDirectories(Path.of(System.getenv("SPARK_HOME"), "jars"));
        spark = Sparks.on("local-cluster[2,1,1024]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC")
                .config("spark.executorEnv.SPARK_LOCAL_IP", "127.0.0.1")
                .config("spark.scheduler.minRegisteredResourcesRatio", 1.0)
                .config("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
                .config("spark.cores.max", 2)
                .config("spark.locality.wait", 0)
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    @Test
    void tasksRunInTwoOtherProcesses() {
        List<Long> processes = spark.range(0, 8, 1, 8)
                .javaRDD()
                .map(ignored -> ProcessHandle.current().pid())
                .collect();
        assertThat(new HashSet<>(processes))
                .hasSize(2)
                .doesNotContain(ProcessHandle.current().pid());
    }

    @Test
    void manySignalsEqualTheLocalResult() {
        ManySignalsTest.assertEqualsLocal(
                spark,
                SparkDenoiser.builder().partitions(4),
                Denoiser.builder(TestGraphs.grid(12)).build());
    }

    @Test
    void aHugeGraphMatchesTheLocalEngine() {
        HugeGraphTest.assertAutomaticMatchesLocal(spark, 2);
    }
}

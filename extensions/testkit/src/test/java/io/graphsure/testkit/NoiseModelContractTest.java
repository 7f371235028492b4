package io.graphsure.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.NoiseModel;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NoiseModelContractTest {
    @Test
    void aSoundModelPasses() {
        assertThat(failures(NoiseModel.WHITE)).isEmpty();
    }

    @Test
    void aMapThatIsNotLinearFails() {
        Map<String, String> failures =
                failures(graph -> z -> Arrays.stream(z).map(Math::tanh).toArray());
        assertThat(failures).containsOnlyKeys("is linear");
        assertThat(failures.get("is linear")).contains("It is a matrix");
    }

    @Test
    void dividingByTheDegreeFailsOnIsolatedVertices() {
        NoiseModel model = graph -> z -> IntStream.range(0, z.length)
                .mapToDouble(v -> z[v] / graph.degree(v))
                .toArray();
        assertThat(failures(model).get("gives finite noise at every vertex")).contains("isolated vertices");
    }

    @Test
    void sharedScratchSpaceFails() {
        AtomicReference<double[]> scratch = new AtomicReference<>();
        NoiseModel model = graph -> z -> {
            scratch.set(z);
            if (Thread.currentThread().getName().startsWith("contract")) {
                LockSupport.parkNanos(20_000_000);
            }
            return scratch.get().clone();
        };
        assertThat(failures(model).get("is repeatable and thread-safe")).contains("several threads at once");
    }

    private static Map<String, String> failures(NoiseModel model) {
        return Verdict.failures(
                new NoiseModelContract() {
                    @Override
                    protected NoiseModel model(Graph graph) {
                        return model;
                    }
                }.clauses());
    }
}

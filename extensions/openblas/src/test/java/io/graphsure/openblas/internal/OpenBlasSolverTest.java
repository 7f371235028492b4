package io.graphsure.openblas.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.execution.Workers;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OpenBlasSolverTest {
    private final OpenBlasSolver solver = new OpenBlasSolver();

    @BeforeEach
    void load() {
        solver.load();
    }

    /** The sizes lie on either side of each block length. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 17, 33, 34, 97, 98, 257, 850})
    void givesAnOrthonormalBasisOfEigenvectors(int n) {
        double[][] matrix = symmetric(n);
        double[][] vectors = symmetric(n);
        double[] values = solver.solve(vectors, Workers.of(2), ProgressListener.NONE);

        assertThat(values).isSorted();
        double[] x = TestGraphs.gaussian(n, -1);
        double[] rebuilt = new double[n];
        double[] product = new double[n];
        for (int l = 0; l < n; l++) {
            double overlap = Vectors.dot(vectors[l], x);
            rebuilt = Vectors.plus(rebuilt, overlap, vectors[l]);
            product = Vectors.plus(product, values[l] * overlap, vectors[l]);
        }
        assertThat(Vectors.largestDifference(rebuilt, x)).isLessThan(1e-12);
        double[] expected =
                Arrays.stream(matrix).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        assertThat(Vectors.largestDifference(product, expected)).isLessThan(1e-10);
    }

    @Test
    void theThreadCountChangesNoBit() {
        double[][] alone = symmetric(900);
        double[][] shared = symmetric(900);
        assertThat(solver.solve(alone, Workers.of(1), ProgressListener.NONE))
                .isEqualTo(solver.solve(shared, Workers.of(3), ProgressListener.NONE));
        assertThat(Arrays.deepEquals(alone, shared)).isTrue();
    }

    @Test
    void stopsWhenInterrupted() {
        ProgressListener interrupt =
                (stage, done, total) -> Thread.currentThread().interrupt();
        assertThatThrownBy(() -> solver.solve(symmetric(200), Workers.of(1), interrupt))
                .isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }

    @Test
    void theExactEngineFindsIt() {
        int n = 600;
        SpectralEngine engine = SpectralEngine.builder(TestGraphs.ring(n)).build();
        double[] expected = IntStream.range(0, n)
                .mapToDouble(k -> 2 - 2 * Math.cos(2 * Math.PI * k / n))
                .sorted()
                .toArray();
        assertThat(engine.description()).isEqualTo("OpenBLAS");
        assertThat(Vectors.largestDifference(engine.fourier().eigenvalues(), expected))
                .isLessThan(1e-13);
    }

    private static double[][] symmetric(int n) {
        double[][] matrix = new double[n][];
        Arrays.setAll(matrix, i -> TestGraphs.gaussian(n, i));
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < i; j++) {
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }
}

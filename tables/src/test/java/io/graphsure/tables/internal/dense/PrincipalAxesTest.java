package io.graphsure.tables.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PrincipalAxesTest {
    @Test
    void aRingHasTheEigenvaluesOfItsFormula() {
        int size = 60;
        double[][] laplacian = new double[size][size];
        for (int i = 0; i < size; i++) {
            laplacian[i][i] = 2;
            laplacian[i][(i + 1) % size] = -1;
            laplacian[(i + 1) % size][i] = -1;
        }
        double[] expected = IntStream.range(0, size)
                .mapToObj(k -> 2 - 2 * Math.cos(2 * Math.PI * k / size))
                .sorted(Comparator.reverseOrder())
                .mapToDouble(Double::doubleValue)
                .toArray();

        assertThat(PrincipalAxes.ofCovariance(laplacian).variances()).containsExactly(expected, within(1e-13));
    }

    /** Each row's unit is the last one's times {@code fall}, so some matrices span hundreds of powers of ten. */
    @ParameterizedTest
    @CsvSource({
        "1, 3, 1, 1",
        "2, 5, 1, 1",
        "3, 1, 1, 1",
        "40, 100, 1, 1",
        "40, 3, 1e100, 1",
        "40, 100, 1e-100, 1",
        "40, 100, 1, 0.5",
        "40, 100, 1, 1e-4",
        "40, 100, 1e-100, 1e4",
        "40, 100, 1, 0",
        "5, 5, 0, 1"
    })
    void orthonormalAxesRebuildTheCovariance(int size, int samples, double unit, double fall) {
        Random random = new Random(size);
        double[][] rows = IntStream.range(0, size)
                .mapToObj(i -> random.doubles(samples, -1, 1)
                        .map(value -> value * unit * Math.pow(fall, i))
                        .toArray())
                .toArray(double[][]::new);
        double[][] covariance = Matrices.covariance(rows, samples);

        PrincipalAxes solved = PrincipalAxes.ofCovariance(covariance);

        double[][] axes = solved.axes();
        double[] variances = solved.variances();
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                double product = 0;
                double rebuilt = 0;
                for (int k = 0; k < size; k++) {
                    product += axes[i][k] * axes[j][k];
                    rebuilt += variances[k] * axes[k][i] * axes[k][j];
                }
                assertThat(product).isCloseTo(i == j ? 1 : 0, within(1e-13));
                assertThat(rebuilt).isCloseTo(covariance[i][j], within(1e-13 * variances[0]));
            }
        }
    }
}

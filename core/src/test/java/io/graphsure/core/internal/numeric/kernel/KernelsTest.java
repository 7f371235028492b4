package io.graphsure.core.internal.numeric.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class KernelsTest {
    @Test
    void theVectorKernelIsTheOneInUse() {
        assertThat(ChebyshevStep.fastest().getClass().getSimpleName()).isEqualTo("VectorStep");
    }

    @Property(tries = 150, seed = "1")
    void theVectorStepEqualsThePlainOneAndTheDefinition(
            @ForAll long seed, @ForAll @IntRange(max = 4) int quads, @ForAll boolean weighted, @ForAll boolean add) {
        Random random = new Random(seed);
        int width = Math.max(1, 4 * quads);
        int rows = 1 + random.nextInt(30);
        int[] starts = new int[rows + 1];
        Arrays.setAll(starts, row -> row == 0 ? 0 : starts[row - 1] + random.nextInt(6));
        int[] columns = random.ints(starts[rows], 0, rows).toArray();
        double[] values = weighted ? random.doubles(columns.length).toArray() : null;
        double[] diagonal = random.doubles(rows).toArray();
        SparseMatrix matrix = new SparseMatrix(diagonal, -0.7, starts, columns, values);
        double[] current = random.doubles((long) rows * width).toArray();
        double[] previous = random.doubles(current.length).toArray();
        double[] before = random.doubles(current.length).toArray();
        int from = random.nextInt(rows);

        double[] plain = before.clone();
        double[] vector = before.clone();
        PlainStep.INSTANCE.apply(matrix, width, current, previous, plain, add, from, rows);
        ChebyshevStep.fastest().apply(matrix, width, current, previous, vector, add, from, rows);

        assertThat(vector).isEqualTo(plain);
        for (int at = 0; at < current.length; at++) {
            int row = at / width;
            double expected = diagonal[row] * current[at] - previous[at] + (add ? before[at] : 0);
            for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
                expected -= 0.7 * (weighted ? values[entry] : 1) * current[columns[entry] * width + at % width];
            }
            assertThat(plain[at]).isCloseTo(row < from ? before[at] : expected, within(1e-13));
        }
    }

    @Property(tries = 40, seed = "2")
    void combiningRowsIsAMatrixProduct(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 1 + random.nextInt(3 * Rows.TILE);
        double[][] rows = new double[1 + random.nextInt(11)][];
        Arrays.setAll(rows, k -> random.doubles(length).toArray());
        double[][] factors = new double[2][];
        Arrays.setAll(
                factors, i -> random.ints(rows.length, 0, 3).asDoubleStream().toArray());
        int firstRow = random.nextInt(rows.length);
        int from = random.nextInt(length);
        double[][] sums = new double[2][length];
        double[][] expected = new double[2][length];
        for (int i = 0; i < 2; i++) {
            for (int p = from; p < length; p++) {
                for (int k = firstRow; k < rows.length; k++) {
                    expected[i][p] += factors[i][k] * rows[k][p];
                }
            }
        }

        Rows.combine(factors, rows, firstRow, rows.length, sums, from, length);

        assertThat(sums).isDeepEqualTo(expected);
    }
}

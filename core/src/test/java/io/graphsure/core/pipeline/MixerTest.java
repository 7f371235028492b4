package io.graphsure.core.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.numeric.Rows;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MixerTest {
    /** At the minimum of a convex function on the simplex, no corner lies downhill. */
    @Property(tries = 300, seed = "1")
    void meetsTheOptimalityConditionsEvenWhenCandidatesCoincide(@ForAll long seed) {
        Random random = new Random(seed);
        int length = 1 + random.nextInt(30);
        double[][] rows = new double[1 + random.nextInt(20)][];
        Arrays.setAll(
                rows,
                k -> k > 0 && random.nextInt(4) == 0
                        ? rows[k - 1]
                        : random.doubles(length, -1, 1).toArray());
        double[][] gram = new double[rows.length][];
        Arrays.setAll(
                gram,
                k -> Arrays.stream(rows)
                        .mapToDouble(row -> Rows.dot(row, rows[k]))
                        .toArray());
        double[] linear = random.ints(rows.length, 0, 3).asDoubleStream().toArray();

        double[] weights = Mixer.weigh(Objective.of(gram, linear));

        assertThat(Arrays.stream(weights).min().orElseThrow()).isNotNegative();
        assertThat(Arrays.stream(weights).sum()).isCloseTo(1, within(1e-9));
        double[] gradient = new double[rows.length];
        Arrays.setAll(gradient, k -> Rows.dot(gram[k], weights) + linear[k]);
        assertThat(Arrays.stream(gradient).min().orElseThrow()).isGreaterThan(Rows.dot(gradient, weights) - 1e-6);
    }
}

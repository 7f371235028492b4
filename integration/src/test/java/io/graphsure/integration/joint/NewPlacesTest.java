package io.graphsure.integration.joint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.plan.Readings;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import io.graphsure.integration.count.Maps;
import io.graphsure.tables.NewPlaces;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class NewPlacesTest {
    private static final Maps.Points POINTS = Maps.Points.random(200, 1);

    private static double waves(double x, double y) {
        return 3 * Math.sin(5 * x) * Math.cos(4 * y);
    }

    private static double[][] places(Maps.Points points) {
        return IntStream.range(0, points.x().length)
                .mapToObj(v -> new double[] {points.x()[v], points.y()[v]})
                .toArray(double[][]::new);
    }

    private static List<DenoiseResult> predict(List<double[]> columns, double[][] wanted) {
        Denoiser denoiser = Denoiser.builder(POINTS.graph()).intervals(0.9).build();
        Readings table = Readings.of(columns);
        return NewPlaces.of(denoiser, places(POINTS), wanted).predict(table, denoiser.denoiseTable(table));
    }

    @Test
    void intervalsHoldAReadingAndWidenFarOutside() {
        Maps.Points others = Maps.Points.random(400, 2);
        double[] noisy = TestGraphs.noisy(POINTS.field(NewPlacesTest::waves), 0.3, 3);
        noisy[0] = -999;
        DenoiseResult result = predict(
                        List.of(noisy),
                        Stream.concat(Arrays.stream(places(others)), Stream.of(new double[] {9, 9}))
                                .toArray(double[][]::new))
                .get(0);
        double[] readings = TestGraphs.noisy(others.field(NewPlacesTest::waves), 0.3, 4);
        double[] lower = result.lower().orElseThrow();
        double[] upper = result.upper().orElseThrow();
        assertThat(Vectors.distance(Arrays.copyOf(result.values(), 400), others.field(NewPlacesTest::waves)) / 20)
                .isLessThan(0.22);
        assertThat(IntStream.range(0, 400)
                                .filter(i -> lower[i] <= readings[i] && readings[i] <= upper[i])
                                .count()
                        / 400.0)
                .isBetween(0.84, 0.96);
        assertThat(upper[400] - lower[400]).isGreaterThan(4 * (upper[0] - lower[0]));
    }

    @Test
    void aTableIsPredictedAtEachTime() {
        IntFunction<DoubleBinaryOperator> at = t -> (x, y) -> Math.sin(4 * x + t / 3.0) + y;
        List<DenoiseResult> results = predict(
                IntStream.range(0, 10)
                        .mapToObj(t -> TestGraphs.noisy(POINTS.field(at.apply(t)), 0.1, t))
                        .toList(),
                new double[][] {{0.5, 0.4}});
        IntStream.range(0, 10)
                .forEach(t -> assertThat(results.get(t).values()[0])
                        .isCloseTo(at.apply(t).applyAsDouble(0.5, 0.4), within(0.15)));
    }

    @Test
    void keepingGapsChangesNothingAtNewPlaces() {
        Maps.Points few = Maps.Points.random(24, 3);
        List<double[]> columns = IntStream.range(0, 8)
                .mapToObj(t -> {
                    double[] values = TestGraphs.noisy(few.field(NewPlacesTest::waves), 0.1, t);
                    Arrays.setAll(values, v -> v % 8 == t ? Double.NaN : values[v]);
                    return values;
                })
                .toList();
        Readings table = Readings.of(columns);
        List<double[]> predicted = Stream.of(false, true)
                .map(keep -> {
                    Denoiser denoiser =
                            Denoiser.builder(few.graph()).keepMissing(keep).build();
                    return NewPlaces.of(denoiser, places(few), new double[][] {{0.5, 0.4}})
                            .predict(table, denoiser.denoiseTable(table))
                            .get(3)
                            .values();
                })
                .toList();
        assertThat(predicted.get(1)).isEqualTo(predicted.get(0));
    }
}

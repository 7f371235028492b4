package io.graphsure.integration.defaults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.Denoiser;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.tables.Check;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What is known beside the values stays with its cells. */
class LayersTest {

    private static final SpectralEngine ENGINE =
            SpectralEngine.builder(TestGraphs.grid(5)).effort(Effort.LOW).build();

    private static double[] column(IntToDoubleFunction value) {
        return IntStream.range(0, 25).mapToDouble(value).toArray();
    }

    @Test
    void aCheckPairsExposuresWithTheColumnsThatItKeeps() {
        double[] people = column(v -> 100 + v);
        double[] cases = column(v -> 3 + v % 4);
        Denoiser denoiser = Denoiser.builder(ENGINE)
                .exposure(List.of(column(v -> 1), people))
                .columns("cases")
                .build();
        Readings table = Readings.of(List.of(column(v -> v), cases)).named(List.of("code", "cases"));
        Denoiser alone = Denoiser.builder(ENGINE)
                .exposure(List.of(people))
                .columns("cases")
                .build();
        assertThat(Check.of(denoiser, table).rmse())
                .isEqualTo(Check.of(alone, table.select(1)).rmse());
    }

    @Test
    void aCheckDoesNotDependOnTheUnitOfOneColumn() {
        double[] noise = TestGraphs.gaussian(50, 1);
        Denoiser denoiser = Denoiser.builder(ENGINE).frame("meyer").build();
        double[] errors = DoubleStream.of(100, 100_000)
                .map(unit -> Check.of(
                                denoiser,
                                Readings.of(List.of(
                                        column(v -> v % 5 + noise[v] - 2),
                                        column(v -> unit * (v / 5.0 + noise[25 + v] - 2)))))
                        .rmse())
                .toArray();
        assertThat(errors[1]).isCloseTo(errors[0], within(1e-6));
    }

    @Test
    void aCheckScoresNoSuppressedCount() {
        Denoiser denoiser = Denoiser.builder(ENGINE).build();
        Readings table = Readings.of(List.of(column(v -> v % 5 == 0 ? 1 : 5 + v % 4)))
                .with(Readings.Layer.MOST, List.of(column(v -> v % 5 == 0 ? 4 : Double.NaN)));
        // So small a table has twenty rounds, each of which scores the twenty exact counts.
        assertThat(Check.of(denoiser, table).count()).isEqualTo(20 * 20);
    }

    @Test
    void advisorsSeeLayersAndCovariatesInTheOrderOfTheColumns() {
        int n = 20_011;
        GraphBuilder ring = Graph.builder(n);
        IntStream.range(0, n).forEach(v -> ring.addEdge(v, (v + 7919) % n));
        double[] numbers =
                Arrays.stream(TestGraphs.gaussian(n, 1)).map(Math::abs).toArray();
        List<double[]> seen = new ArrayList<>();
        Advisor advisor = new Advisor() {
            @Override
            public String name() {
                return "x-look";
            }

            @Override
            public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
                seen.add(data.column(0));
                seen.add(data.layer(Readings.Layer.ERRORS, 0).orElseThrow());
                seen.addAll(data.covariates().values());
                return List.of();
            }
        };
        Denoiser.builder(ring.build())
                .plugins(Plugins.discover().withService(advisor))
                .recognize(Readings.of(List.of(numbers))
                        .with(Readings.Layer.ERRORS, List.of(numbers))
                        .withCovariate("c", numbers));
        assertThat(Arrays.equals(seen.get(0), numbers)).isFalse();
        assertThat(seen).hasSize(3).allMatch(values -> Arrays.equals(values, seen.get(0)));
    }
}

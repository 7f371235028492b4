package io.graphsure.integration.defaults;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Made-up columns on a grid, and a way to run them with the command line's defaults. */
public final class Fields {
    public static final int SIDE = 20;
    public static final Graph GRID = TestGraphs.grid(SIDE);
    public static final int N = SIDE * SIDE;

    private static final SpectralEngine ENGINE =
            SpectralEngine.builder(GRID).effort(Effort.LOW).build();

    private Fields() {}

    public static DenoiserBuilder onField() {
        return Denoiser.builder(ENGINE);
    }

    /** Runs from -2 to 2. */
    public static double smooth(int v) {
        return Math.sin(v % SIDE / 4.0) + Math.cos(Math.floorDiv(v, SIDE) / 3.5);
    }

    public static double[] column(long seed, ToDoubleBiFunction<Integer, SplittableRandom> value) {
        SplittableRandom random = new SplittableRandom(seed);
        return IntStream.range(0, N)
                .mapToDouble(v -> value.applyAsDouble(v, random))
                .toArray();
    }

    public static DenoiseResult run(DenoiserBuilder builder, double[] column) {
        return builder.build().denoiseTable(Readings.of(List.of(column))).get(0);
    }

    public static double rms(IntToDoubleFunction error) {
        return Math.sqrt(IntStream.range(0, N)
                .mapToDouble(error)
                .map(each -> each * each)
                .average()
                .orElseThrow());
    }

    public static double share(IntPredicate test) {
        return IntStream.range(0, N).filter(test).count() / (double) N;
    }

    public static List<String> codes(List<Finding> findings) {
        return findings.stream().map(Finding::code).toList();
    }
}

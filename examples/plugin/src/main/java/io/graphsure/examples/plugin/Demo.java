package io.graphsure.examples.plugin;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Denoises a wave with a step in it, and prints each method's error. It knows the plug-ins by name alone. */
public final class Demo {
    private static final int SIZE = 400;
    private static final double[] TRUTH = IntStream.range(0, SIZE)
            .mapToDouble(v -> Math.sin(v / 40.0) + (v < SIZE / 2 ? 0 : 3))
            .toArray();

    private Demo() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        GraphBuilder path = Graph.builder(SIZE);
        IntStream.range(1, SIZE).forEach(v -> path.addEdge(v - 1, v));
        SpectralEngine engine = SpectralEngine.builder(path.build()).build();
        System.out.println("engine: " + engine.description());

        Random random = new Random(1);
        double[] noisy =
                Arrays.stream(TRUTH).map(x -> x + 0.3 * random.nextGaussian()).toArray();
        print("noisy", noisy);
        print("alone", denoise(Denoiser.builder(engine).frame("heat:bands=5").rule("firm"), noisy));
        print("mixed", denoise(Denoiser.builder(engine).addCandidate("heat", "firm"), noisy));
    }

    private static double[] denoise(DenoiserBuilder method, double[] noisy) {
        return method.build().denoise(noisy).values();
    }

    private static void print(String name, double[] values) {
        double squares = IntStream.range(0, SIZE)
                .mapToDouble(v -> Math.pow(values[v] - TRUTH[v], 2))
                .sum();
        System.out.printf(Locale.ROOT, "%s: %.6f%n", name, Math.sqrt(squares / SIZE));
    }
}

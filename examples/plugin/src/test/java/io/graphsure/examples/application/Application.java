package io.graphsure.examples.application;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.plugin.Plugins;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** Knows the plug-ins by name alone. It prints the module that each came from, then a denoised step on a path. */
public final class Application {
    static final int SIZE = 40;

    private Application() {}

    public static void main(String[] args) {
        Plugins plugins = Plugins.discover();
        System.out.println(
                plugins.frames().create("heat").getClass().getModule().getName());
        System.out.println(plugins.rules().create("firm").getClass().getModule().getName());
        Denoiser denoiser = Denoiser.builder(path())
                .frame("heat:bands=3")
                .rule("firm")
                .sigma(0.3)
                .build();
        Arrays.stream(denoiser.denoise(noisy()).values()).forEach(System.out::println);
    }

    static Graph path() {
        GraphBuilder builder = Graph.builder(SIZE);
        IntStream.range(1, SIZE).forEach(v -> builder.addEdge(v - 1, v));
        return builder.build();
    }

    static double[] noisy() {
        Random random = new Random(1);
        return IntStream.range(0, SIZE)
                .mapToDouble(v -> (v < SIZE / 2 ? 0 : 3) + 0.3 * random.nextGaussian())
                .toArray();
    }
}

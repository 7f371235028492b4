package io.graphsure.examples;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Filters, atoms and the graph Fourier transform on a ring, where they are the classical ones. */
public final class Filters {
    private static final int SIZE = 8;

    private Filters() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        GraphBuilder ring = Graph.builder(SIZE);
        double[] signal = new double[SIZE];
        for (int v = 0; v < SIZE; v++) {
            ring.addEdge(v, (v + 1) % SIZE);
            // A constant, and the fastest wave that a ring can hold.
            signal[v] = 2 + Math.cos(Math.PI * v);
        }
        SpectralEngine engine = SpectralEngine.builder(ring.build())
                .engineKind(EngineKind.EXACT)
                .build();
        print("signal", signal);

        Kernel heat = lambda -> Math.exp(-lambda / 2);
        print("filtered", engine.filter(heat, signal));
        print("atom at 3", engine.atom(heat, 3));

        FourierBasis fourier = engine.fourier();
        print("frequency", fourier.eigenvalues());
        print(
                "magnitude",
                Arrays.stream(fourier.transform(signal)).map(Math::abs).toArray());
    }

    private static void print(String name, double[] values) {
        String cells = Arrays.stream(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%6.2f", value))
                .collect(Collectors.joining());
        System.out.printf("%-10s%s%n", name, cells);
    }
}

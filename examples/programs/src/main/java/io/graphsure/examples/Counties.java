package io.graphsure.examples;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.nio.file.Path;

/** Denoises the unemployment rates of counties, from files to a file. */
public final class Counties {
    private Counties() {}

    /** Takes the folder {@code examples/data/counties} and the file to write. */
    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            throw new IllegalArgumentException("Give the folder examples/data/counties and the file to write.");
        }
        LabeledGraph borders = new GraphReader().read(Path.of(args[0], "adjacency.csv"));
        try (SignalTable rates = new SignalReader().join(Path.of(args[0], "unemployment.csv"), borders);
                TableWriter writer = rates.writer()) {
            // The table's graph also has the islands, which no border mentions.
            Denoiser denoiser = Denoiser.builder(rates.graph()).build();
            DenoiseResult result = denoiser.denoise(rates.signal(0));
            writer.put(0, result.values()).writeTo(Path.of(args[1]));
            System.out.printf("The noise is about %.2f percentage points.%n", result.sigma());
        }
    }
}

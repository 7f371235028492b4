package io.graphsure.cli;

import io.graphsure.cli.OutputFlags.Destination;
import io.graphsure.core.evaluation.Score;
import io.graphsure.core.evaluation.SyntheticSignals;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.plugin.Catalog;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.NoiseModel;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalReader;
import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Make the paper's test signal on a graph, and add noise to it.",
        customSynopsis = "graphsure simulate --graph FILE --sigma X [--out FILE] [--truth-out FILE] [FLAGS]")
final class SimulateCommand extends Subcommand {
    private static final int MOST_DRAWS = 1_000_000;

    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(names = "--truth-out", paramLabel = "FILE", description = "Where the signal goes without its noise.")
    @Nullable
    Path truthOut;

    @Option(
            names = "--density",
            paramLabel = "ETA",
            description = "The share of vertices that are sources. Default: 0.01.")
    double density = 0.01;

    @Option(names = "--steps", paramLabel = "K", description = "How many edges the sources spread along. Default: 2.")
    int steps = 2;

    @Option(names = "--sigma", required = true, paramLabel = "X", description = "The noise level.")
    double sigma;

    @Option(names = "--noise", paramLabel = "SPEC", description = "The noise model. Default: white.")
    String noise = "white";

    @Option(names = "--draws", paramLabel = "N", description = "How many noisy copies are made. Default: 1.")
    int draws = 1;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the signal and the noise. Default: 0.")
    long seed;

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Mixin
    GraphFlags graph = new GraphFlags();

    @Override
    void run(Session session) throws IOException {
        Terminal terminal = session.terminal();
        Plugins installed = plugins.discover();
        check(session, installed);
        Destination destination = output.open(session);
        OutputStream truthFile = session.optionalOutput("--truth-out", truthOut);

        LabeledGraph loaded = graph.readAndTell(terminal);
        FileData data = new FileData(session, new SignalReader().decimalMark(graph.decimal), loaded);
        Catalog<NoiseModel> models = installed.withData(data).noiseModels();
        Named<NoiseMap> map = data.serve(() -> models.resolve(noise).map(model -> model.prepare(loaded.graph())));
        // Random's sequence is the same on every JDK, and unrelated to the probes that a denoiser draws.
        Random random = new Random(seed);
        double[] truth = SyntheticSignals.diffused(engineOn(loaded.graph()), density, steps, random);
        if (Arrays.stream(truth).allMatch(value -> value == 0)) {
            terminal.warn("The signal is 0 everywhere. Raise --density, or try another --seed.");
        }
        if (truthFile != null) {
            try (TableWriter writer = TableWriter.create("vertex", loaded.labels(), List.of("truth"))) {
                writer.placesFrom(loaded)
                        .formatOf(Objects.requireNonNull(truthOut))
                        .guardFormulas(!output.unguarded)
                        .put(0, truth)
                        .writeTo(truthFile);
            }
        }
        List<String> names =
                IntStream.rangeClosed(1, draws).mapToObj(draw -> "y" + draw).toList();
        try (TableWriter writer = output.named(
                TableWriter.create("vertex", loaded.labels(), names).placesFrom(loaded))) {
            DoubleSummaryStatistics snr = new DoubleSummaryStatistics();
            for (int draw = 0; draw < draws; draw++) {
                double[] noisy = map.checked(
                        map.call(() -> SyntheticSignals.noisy(truth, sigma, map.value(), random)), truth.length);
                snr.accept(Score.of(truth, noisy).snr());
                writer.put(draw, noisy);
                terminal.progress("Simulating", draw + 1L, draws);
            }
            destination.commit(writer);
            terminal.tell("Made " + Words.count(draws, "noisy signal") + ": SNR " + Words.range(snr) + " dB");
        }
    }

    private void check(Session session, Plugins installed) {
        if (draws < 1 || draws > MOST_DRAWS) {
            throw new InvalidInputException("--draws must be from 1 to " + MOST_DRAWS + ", but was " + draws + ".");
        }
        installed.noiseModels().check(noise);
        Random unused = new Random(seed);
        double[] trial = SyntheticSignals.diffused(
                engineOn(Graph.builder(2).addEdge(0, 1).build()), density, steps, unused);
        SyntheticSignals.noisy(trial, sigma, NoiseMap.WHITE, unused);
        graph.check(session);
    }

    /** Only the largest eigenvalue is needed, which is not worth a long eigendecomposition. */
    private static SpectralEngine engineOn(Graph graph) {
        return SpectralEngine.builder(graph).effort(Effort.LOW).build();
    }
}

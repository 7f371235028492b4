package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.mesh.MeshDenoiser;
import io.graphsure.report.Report;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Runs {@code denoise} on a mesh's own coordinates as one surface. */
record MeshRun(Session session, List<String> flagsGiven, Plan plan) {
    /** The flags that name another method. */
    private static final Set<String> METHODS = Set.of("--frame", "--rule", "--candidate");

    /** The flags that only have a meaning for coordinates as three signals. */
    private static final Set<String> FOR_SIGNALS = Stream.concat(
                    CommandSpec.forAnnotatedObject(new AreaFlags()).optionsMap().keySet().stream(),
                    Stream.of(
                            "--noise",
                            "--counts",
                            "--family",
                            "--angles",
                            "--markers",
                            "--joint",
                            "--joint-candidate",
                            "--outliers",
                            "--lower",
                            "--upper",
                            "--level",
                            "--above",
                            "--filled",
                            "--save-model",
                            "--graph-out",
                            "--outliers-out"))
            .collect(Collectors.toUnmodifiableSet());

    private static final Set<String> UNUSED =
            Set.of("--engine", "--order", "--laplacian", "--effort", "--thresholds", "--scaling");

    /** Returns whether this is such a run. If only a flag stands in the way, the user is told what it costs. */
    boolean takes(InputFlags input, SignalTable table) {
        if (input.signal != null
                || input.graph.points != null
                || flagsGiven.stream().anyMatch(METHODS::contains)
                || table.faces().length == 0) {
            return false;
        }
        Optional<String> obstacle = plan.find(Settings.SIGMA).orElse(0) instanceof String spec
                ? Optional.of("--sigma " + Shell.quote(spec))
                : flagsGiven.stream().filter(FOR_SIGNALS::contains).findFirst();
        obstacle.ifPresent(flag -> session.terminal()
                .warn("With " + flag + ", the coordinates are denoised as three signals, which rounds sharp edges."
                        + " Leave it out to denoise the mesh as a surface."));
        return obstacle.isEmpty();
    }

    void run(
            List<double[]> noisy,
            SignalTable table,
            LabeledGraph placed,
            TableWriter writer,
            @Nullable ReportFiles reportFiles,
            @Nullable OutputStream summaryFile)
            throws IOException {
        Terminal terminal = session.terminal();
        flagsGiven.stream()
                .filter(UNUSED::contains)
                .forEach(flag -> terminal.warn(flag + " has no effect when a mesh is denoised as a surface."));
        terminal.begin("Denoising");
        List<DenoiseResult> results = new MeshDenoiser()
                .plan(plan)
                .progress(terminal)
                .wording(terminal.wording())
                .denoise(noisy, table.faces());
        DenoiseResult first = results.get(0);
        terminal.tell("Denoised the mesh as a surface: sigma " + Words.rounded(first.sigma()) + " along its normals ("
                + first.sigmaSource() + ")");
        first.warnings().forEach(terminal::warn);

        List<ResultSink> sinks = new ArrayList<>();
        sinks.add((axis, result) -> writer.put(axis, result.values()));
        if (reportFiles != null) {
            sinks.add(reportFiles.sink(Report.builder(table.graph()), placed, table, Exposures.NONE));
        }
        if (summaryFile != null) {
            sinks.add(new Summary(summaryFile, terminal, table, table.graph()));
        }
        for (ResultSink sink : sinks) {
            for (int axis = 0; axis < results.size(); axis++) {
                sink.accept(axis, results.get(axis));
            }
            sink.finish();
        }
    }
}

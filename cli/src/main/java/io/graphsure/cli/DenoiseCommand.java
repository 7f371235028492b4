package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spectral.EngineSettings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Remove the noise from signals on a graph, and fill their gaps.",
        customSynopsis = "graphsure denoise [--graph FILE] --signal FILE [--out FILE] [FLAGS]")
class DenoiseCommand extends Subcommand {
    @Mixin
    OutputFlags output = new OutputFlags();

    @Option(
            names = "--summary",
            paramLabel = "FILE",
            description = "An account of the run and of each signal, as JSON.")
    @Nullable
    Path summary;

    @Option(names = "--curves", paramLabel = "FILE", description = "SURE as a function of each threshold, as CSV.")
    @Nullable
    Path curves;

    @Option(names = "--graph-out", paramLabel = "FILE", description = "The graph that was used, as an edge list.")
    @Nullable
    Path graphOut;

    @Option(names = "--given-graph", description = "Add no learned edges to the graph.")
    boolean givenGraph;

    @Option(names = "--save-model", paramLabel = "FILE", description = "What was learned, for the command apply.")
    @Nullable
    Path model;

    @Option(
            names = "--truth",
            paramLabel = "FILE",
            description = "Choose the thresholds from the true signal, as an oracle.")
    @Nullable
    Path truth;

    @Option(
            names = "--beside",
            description = "Put each interval beside its estimate in --out, and the probability of --above too.")
    boolean beside;

    @Mixin
    TableOutputs tables = new TableOutputs();

    @Mixin
    ReportFlags report = new ReportFlags();

    @Mixin
    AreaFlags areas = new AreaFlags();

    @Mixin
    PlaceFlags places = new PlaceFlags();

    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Mixin
    InputFlags input = new InputFlags();

    @Override
    List<Setting<?>> settings() {
        return Stream.concat(Settings.ALL.stream(), EngineSettings.ALL.stream()).toList();
    }

    /** Returns whether the run is checked on hidden readings. */
    boolean checks() {
        return false;
    }

    @Override
    void run(Session session) throws IOException {
        Plan plan = tables.withLevel(plan(), beside, report.page != null || checks());
        Plugins installed = plugins.discover();
        input.mayLearnGraph = true;
        input.table.strata = areas.strata;
        check(session, plan, installed);
        new DenoiseRun(this, session, plan, installed).run();
    }

    /** Refuses flags that contradict each other, before any file is read. */
    private void check(Session session, Plan plan, Plugins installed) {
        Settings.checkSpecs(plan, installed);
        if (plan.has(Settings.JOINT_CANDIDATE) && !plan.find(Settings.JOINT).orElse(Settings.isAutomatic(plan))) {
            throw new InvalidInputException("--joint-candidate works on a whole table. Add --joint.");
        }
        Engines.check(plan);
        areas.check(session, plan, input);
        input.check(session);
        places.check(session, input);
        if (places.areGiven() && tables.filled != null) {
            throw new InvalidInputException("At new places every value is filled. Leave out --filled.");
        }
        if (tables.outliers != null && !plan.is(Settings.OUTLIERS) && !Settings.isAutomatic(plan)) {
            throw new InvalidInputException(
                    "With --frame or --rule, --outliers-out has nothing to list. Add --outliers.");
        }
        if ((curves != null || truth != null) && areas.givesRates()) {
            throw new InvalidInputException(
                    "--curves and --truth are about SURE, which plays no part when counts have an exposure or trials. Leave them out.");
        }
        if (curves != null) {
            requireSingleEstimator("--curves", plan);
        }
        if (truth != null) {
            requireSingleEstimator("--truth", plan);
            session.input("--truth", truth);
        }
    }

    /** Refuses a flag that has no meaning for a mixture. */
    private static void requireSingleEstimator(String flag, Plan plan) {
        if (plan.is(Settings.JOINT) || plan.is(Settings.OUTLIERS)) {
            throw new InvalidInputException(
                    flag + " is about one estimator on each signal as it is, so it cannot go with "
                            + (plan.is(Settings.JOINT) ? "--joint" : "--outliers") + ". Leave one out.");
        }
        if (!Settings.isSingleEstimator(plan)) {
            throw new InvalidInputException(
                    flag + " needs a single estimator. Name one with --frame or --rule, and add no --candidate.");
        }
    }
}

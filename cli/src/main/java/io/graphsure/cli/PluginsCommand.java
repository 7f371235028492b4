package io.graphsure.cli;

import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Service;
import io.graphsure.core.plugin.Catalog;
import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.plugin.Provider;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        description =
                "List the installed frames, rules, noise models, sigma estimators, table estimators and services.")
final class PluginsCommand extends Subcommand {
    @Mixin
    PluginFlags plugins = new PluginFlags();

    @Override
    void run(Session session) throws IOException {
        Plugins installed = plugins.discover();
        session.print(String.join(
                "\n",
                list("Frames (--frame)", installed.frames()),
                list("Rules (--rule)", installed.rules()),
                list("Noise models (--noise)", installed.noiseModels()),
                list("Sigma estimators (--sigma)", installed.sigmaEstimators()),
                list("Table estimators (--joint-candidate)", installed.tableEstimators()),
                "A spec is NAME or NAME:KEY=VALUE,KEY=VALUE.\n",
                names(
                                "Families (--family)",
                                Stream.concat(
                                                Stream.of(() -> Family.GAUSSIAN),
                                                installed.services(Family.class).stream())
                                        .toList())
                        + names("Advisors", installed.services(Advisor.class))
                        + names("Screens", installed.services(Screen.class))
                        + names("Gap fillers", installed.services(GapFiller.class))
                        + names("Estimators", installed.services(Estimator.class))));
    }

    private static String names(String heading, List<? extends Service> services) {
        return services.stream().map(Service::name).sorted().collect(Collectors.joining(", ", heading + ": ", "\n"));
    }

    private static String list(String heading, Catalog<?> catalog) {
        StringBuilder text = new StringBuilder(heading).append('\n');
        for (Provider<?> provider : catalog.providers()) {
            text.append(String.format("  %-18s %s\n", provider.name(), provider.summary()));
            for (Option<?> option : provider.options()) {
                String setting = option.key() + "=" + option.defaultText().orElse("");
                text.append(
                        String.format("      %-18s %s Must be %s.\n", setting, option.summary(), option.expected()));
            }
        }
        return text.toString();
    }
}

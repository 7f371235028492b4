package io.graphsure.cli;

import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** What all commands have in common. */
@Command(sortOptions = false, abbreviateSynopsis = true)
abstract class Subcommand {
    /** The place in the help of the flag that comes first. Flags without a place have -1. */
    static final int FIRST = -10;

    @Option(
            names = {"-q", "--quiet"},
            order = 1,
            description = "Print only warnings and errors.")
    boolean quiet;

    @Option(
            names = {"-h", "--help"},
            order = 2,
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private List<String> flagsGiven = List.of();
    private Plan plan = Plan.EMPTY;

    /** Returns the library's settings that the command takes. Their flags follow from their declarations. */
    List<Setting<?>> settings() {
        return List.of();
    }

    /** Returns the command's own flags, and those of its settings. */
    final CommandSpec spec() {
        CommandSpec spec = CommandSpec.forAnnotatedObject(this);
        for (Setting<?> setting : settings()) {
            setting.flags()
                    .forEach((flag, help) -> spec.addOption(OptionSpec.builder("--" + flag)
                            .arity(Integer.toString(setting.arity()))
                            .type(setting.wordType())
                            .initialValue(setting.usual()
                                    .filter(usual -> !(usual instanceof List))
                                    .orElse(null))
                            .paramLabel(setting.label())
                            .hideParamSyntax(true)
                            .description(help)
                            .build()));
        }
        return spec;
    }

    final void execute(Session session, CommandSpec spec) throws IOException {
        ParseResult parsed = spec.commandLine().getParseResult();
        plan = plan.withFlags(
                settings(),
                flag -> Optional.ofNullable(parsed.matchedOption("--" + flag)).map(OptionSpec::originalStringValues));
        flagsGiven = parsed.matchedOptions().stream()
                .map(OptionSpec::longestName)
                .distinct()
                .toList();
        session.terminal().wordAs(usable(FlagWording.of(spec)));
        if (quiet) {
            session.terminal().beQuiet();
        }
        run(session);
    }

    /** Returns the flags that may serve as remedies, which is all of them unless some rule others out. */
    FlagWording usable(FlagWording all) {
        return all;
    }

    /** Returns the long names of the flags that the user typed. */
    final List<String> flagsGiven() {
        return flagsGiven;
    }

    /** Returns the settings that the user chose. */
    final Plan plan() {
        return plan;
    }

    abstract void run(Session session) throws IOException;
}

package io.graphsure.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The entry point of the {@code graphsure} program. */
public final class Main {
    private static final Map<String, Supplier<Subcommand>> SUBCOMMANDS = subcommands();

    private Main() {}

    /** Runs a command, and exits with 0 if it is done, 2 for a wrong call or bad input, and 1 for anything else. */
    public static void main(String[] args) {
        PrintWriter err = new PrintWriter(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
        // Standard output is for data, so whatever a plug-in prints joins the messages.
        System.setOut(System.err);
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        Terminal terminal = new Terminal(err, Boolean.getBoolean("graphsure.terminal"));
        System.exit(run(new FileOutputStream(FileDescriptor.out), terminal, args));
    }

    static int run(OutputStream out, Terminal terminal, String... args) {
        try (terminal;
                Session session = new Session(out, terminal, List.of(args))) {
            CommandLine parser = parser(args);
            ParseResult parsed = parser.parseArgs(args);
            ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
            if (parsed.isVersionHelpRequested()) {
                session.print("GraphSURE " + version() + "\n");
            } else if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
                session.print(last.commandSpec().commandLine().getUsageMessage(Ansi.OFF));
            } else if (last.commandSpec().userObject() instanceof Subcommand subcommand) {
                subcommand.execute(session, last.commandSpec());
            } else {
                terminal.error(
                        "Name a command.\n" + parser.getUsageMessage(Ansi.OFF).stripTrailing());
                return ExitCode.USAGE;
            }
            return ExitCode.OK;
        } catch (IOException | RuntimeException | Error e) {
            return Failures.report(e, terminal);
        }
    }

    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "development build");
    }

    static CommandLine parser(String... args) {
        CommandLine parser = new CommandLine(new Program());
        // Reflecting on a command takes time, so the others are left out once one is named.
        boolean named = args.length > 0 && SUBCOMMANDS.containsKey(args[0]);
        SUBCOMMANDS.forEach((name, subcommand) -> {
            if (!named || name.equals(args[0])) {
                parser.addSubcommand(name, subcommand.get().spec());
            }
        });
        parser.getSubcommands().values().stream()
                .filter(each -> each.getCommand() instanceof DenoiseCommand)
                .forEach(each ->
                        each.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, new HelpGroups()));
        return Converters.register(parser)
                .setExpandAtFiles(false)
                .setUsageHelpWidth(110)
                .setUsageHelpLongOptionsMaxWidth(30)
                .setSeparator("=");
    }

    private static Map<String, Supplier<Subcommand>> subcommands() {
        Map<String, Supplier<Subcommand>> all = new LinkedHashMap<>();
        all.put("denoise", DenoiseCommand::new);
        all.put("check", CheckCommand::new);
        all.put("apply", ApplyCommand::new);
        all.put("inspect", InspectCommand::new);
        all.put("transform", TransformCommand::new);
        all.put("simulate", SimulateCommand::new);
        all.put("score", ScoreCommand::new);
        all.put("plugins", PluginsCommand::new);
        return all;
    }

    @Command(
            name = "graphsure",
            description = "Removes noise from signals on graphs.",
            synopsisSubcommandLabel = "COMMAND",
            footer = "%nRun graphsure COMMAND --help for a command's flags.")
    static final class Program {
        @Option(
                names = {"-h", "--help"},
                usageHelp = true,
                description = "Show this help.")
        boolean help;

        @Option(
                names = {"-V", "--version"},
                versionHelp = true,
                description = "Show the version.")
        boolean version;
    }
}

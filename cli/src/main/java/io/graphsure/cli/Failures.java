package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what went wrong into a message and an exit code. Only a bug gets a stack trace. */
final class Failures {
    private static final int MOST_SUGGESTIONS = 3;

    private Failures() {}

    static int report(Throwable failure, Terminal terminal) {
        if (failure instanceof ParameterException wrongCall) {
            terminal.error(describe(wrongCall));
            return ExitCode.USAGE;
        }
        if (failure instanceof InvalidInputException) {
            terminal.error(String.valueOf(failure.getMessage()));
            return ExitCode.USAGE;
        }
        Throwable cause = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
        if (cause instanceof OutOfMemoryError) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            terminal.error("Out of memory, with a heap of " + megabytes + " MB. Give Java more, as in JAVA_OPTS=-Xmx"
                    + 2 * megabytes + "m, or ask for less with --effort low or --engine chebyshev.");
        } else if (cause instanceof PluginException) {
            terminal.error(String.valueOf(cause.getMessage()));
        } else if (cause instanceof CancellationException) {
            terminal.error("The work was interrupted.");
        } else if (cause instanceof IOException) {
            // A reader such as head has seen enough, which is no news to the user.
            if (!"Broken pipe".equals(cause.getMessage())) {
                terminal.error("Reading or writing failed: " + cause.getMessage());
            }
        } else {
            StringWriter trace = new StringWriter();
            failure.printStackTrace(new PrintWriter(trace));
            terminal.error("This is a bug in GraphSURE.\n" + trace.toString().stripTrailing());
        }
        return ExitCode.SOFTWARE;
    }

    private static String describe(ParameterException wrongCall) {
        StringBuilder message = new StringBuilder(String.valueOf(wrongCall.getMessage()));
        if (wrongCall instanceof UnmatchedArgumentException unmatched) {
            List<String> near =
                    unmatched.getSuggestions().stream().limit(MOST_SUGGESTIONS).toList();
            if (!near.isEmpty()) {
                message.append("\nDid you mean ")
                        .append(String.join(" or ", near))
                        .append('?');
            }
        }
        return message + "\nSee " + wrongCall.getCommandLine().getCommandSpec().qualifiedName() + " --help.";
    }
}

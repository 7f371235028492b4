package io.graphsure.cli;

import java.io.File;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes commands that a POSIX shell reads back as they were, and finds the folders that they name. */
final class Shell {
    private static final Pattern PLAIN = Pattern.compile("[\\w./:,+@%-][\\w./:,+@%=-]*");

    /** A path is a whole argument, or the value of a flag or of an option in a spec. */
    private static final Pattern PATH_START = Pattern.compile("^|[=,:]");

    private static final Pattern FOLDER_END = Pattern.compile("(?<=.)[/\\\\](?=[^/\\\\])");

    private Shell() {}

    static String command(List<String> arguments) {
        return arguments.stream().map(Shell::quote).collect(Collectors.joining(" ", "graphsure ", ""));
    }

    /** Returns an edit that takes the folders of these arguments out of a text, and leaves the files' own names. */
    static UnaryOperator<String> withoutFolders(List<String> arguments) {
        String folders = arguments.stream()
                .flatMap(Shell::foldersIn)
                .distinct()
                .sorted(Comparator.comparingInt(String::length).reversed())
                .map(Pattern::quote)
                .collect(Collectors.joining("|"));
        Pattern atStartOfPath = Pattern.compile("(?<![\\w./-])(?:" + folders + ")");
        return text -> atStartOfPath.matcher(text).replaceAll("");
    }

    /** A slash also occurs in words such as N/A and km/h, so only a folder that exists counts as one. */
    private static Stream<String> foldersIn(String argument) {
        return PATH_START
                .matcher(argument)
                .results()
                .map(start -> argument.substring(start.end()))
                .flatMap(path -> FOLDER_END.matcher(path).results().map(end -> path.substring(0, end.end())))
                .filter(folder -> new File(folder).isDirectory())
                .flatMap(folder -> Stream.of(folder, new File(folder).getPath() + File.separator));
    }

    static String quote(String word) {
        return PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}

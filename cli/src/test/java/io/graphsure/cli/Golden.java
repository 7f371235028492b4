package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Compares facts about the program with those that a checked-in file promises, one to a line and in any order. */
final class Golden {
    private static final Path PROMISED = Path.of("src/test/resources/promised");
    private static final Path ACTUAL = Path.of("target/promised");

    private Golden() {}

    static void assertPromised(String name, Collection<String> facts) throws IOException {
        SortedSet<String> actual = new TreeSet<>(facts);
        SortedSet<String> promised = new TreeSet<>(Files.readAllLines(PROMISED.resolve(name), UTF_8));
        if (actual.equals(promised)) {
            return;
        }
        Files.writeString(Files.createDirectories(ACTUAL).resolve(name), String.join("\n", actual) + "\n");
        fail("""
                The program differs from what %1$s promises to its users.

                Removed or changed. This breaks the promise, so restore it, unless more is now accepted than before:
                %2$s
                Added. This is allowed, and is promised for ever once it is released:
                %3$s
                To record the additions, run: cp cli/%4$s cli/%1$s
                """.formatted(
                        PROMISED.resolve(name), only(promised, actual), only(actual, promised), ACTUAL.resolve(name)));
    }

    private static String only(SortedSet<String> these, SortedSet<String> notThose) {
        return these.stream()
                .filter(line -> !notThose.contains(line))
                .map(line -> "    " + line + "\n")
                .collect(Collectors.joining());
    }
}

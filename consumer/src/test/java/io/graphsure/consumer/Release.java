package io.graphsure.consumer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the build has left the release, and the JDKs to try it on. */
final class Release {
    static final String JDKS = "io.graphsure.consumer.Release#jdks";
    static final String VERSION = System.getProperty("graphsure.version");
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    /** What the example's own build made. */
    static final Path EXAMPLE = ROOT.resolve("consumer/target/module path/target");

    private Release() {}

    /** Returns the home of this JDK, and of the one that {@code -Dgraphsure.secondJdk} names. */
    static List<Path> jdks() {
        return Stream.of(System.getProperty("java.home"), System.getProperty("graphsure.secondJdk", ""))
                .filter(home -> !home.isEmpty())
                .map(Path::of)
                .toList();
    }

    /** Unpacks the tar.gz into a folder, and returns the one folder that it holds. */
    static Path unpack(Path folder) throws IOException, InterruptedException {
        Run.of(Files.createDirectories(folder), "tar", "-xzf", archive("tar.gz"));
        return folder.resolve("graphsure-" + VERSION);
    }

    static Path archive(String format) {
        return ROOT.resolve("cli/target/graphsure-" + VERSION + "." + format);
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }
}

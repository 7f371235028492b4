package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.plugin.Plugins;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import picocli.CommandLine.Option;

/** The flag that adds plug-ins. */
final class PluginFlags {
    private static final String SERVICES = "META-INF/services/io.graphsure.";

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A folder of jars with further plug-ins. May be repeated.")
    List<Path> folders = new ArrayList<>();

    /** Returns the built-in plug-ins and those in the folders, whose jars stay open until the program ends. */
    Plugins discover() throws IOException {
        ClassLoader builtIn = PluginFlags.class.getClassLoader();
        List<URL> jars = new ArrayList<>();
        boolean anyProvider = false;
        for (Path folder : folders) {
            for (Path jar : jarsIn(folder)) {
                anyProvider |= declaresProvider(jar);
                jars.add(jar.toUri().toURL());
            }
        }
        if (!jars.isEmpty() && !anyProvider) {
            throw new InvalidInputException(
                    "No jar that --plugins names declares a plug-in. A jar lists its providers in a file such as "
                            + SERVICES + "core.plugin.RuleProvider.");
        }
        return Plugins.discover(jars.isEmpty() ? builtIn : new URLClassLoader(jars.toArray(URL[]::new), builtIn));
    }

    private static List<Path> jarsIn(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new InvalidInputException("--plugins must name a folder of jars, but " + folder + " is no folder.");
        }
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new InvalidInputException("--plugins must name a folder of jars, but " + folder + " has none.");
            }
            return jars;
        }
    }

    /** A class loader would pass over a damaged jar, or one that declares nothing, in silence. */
    private static boolean declaresProvider(Path jar) {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().anyMatch(entry -> entry.getName().startsWith(SERVICES));
        } catch (IOException e) {
            throw new InvalidInputException(
                    jar + " cannot be read as a jar: " + e.getMessage() + ". Replace or remove it.", e);
        }
    }
}

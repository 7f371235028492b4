package io.graphsure.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphsure.io.internal.graph.TextFormat;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.ForeignFormats;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that are found as services. */
public final class InstalledFormats {
    private static final int HEAD = 4096;
    private static final int HEAD_LINES = 20;
    private static final int LONGEST_LINE = 200;

    private InstalledFormats() {}

    /**
     * Returns the format that reads a file or a folder in place, or null. A pipe has none, as a look at its head would
     * use that up.
     */
    static @Nullable FileFormat reading(Path path) {
        boolean folder = Files.isDirectory(path);
        if (!folder && !Files.isRegularFile(path)) {
            return null;
        }
        String head = folder ? "" : head(path);
        return all().filter(format -> !(format instanceof TextFormat) && format.reads(path, head))
                .findFirst()
                .orElse(null);
    }

    /** Returns the other files that belong to an input. */
    public static List<Path> companions(Path path) {
        FileFormat format = reading(path);
        return format == null ? List.of() : format.companions(path);
    }

    /** Returns the format of a text, or null for a table. A signature comes first, then the name, then the shape. */
    static @Nullable TextFormat reading(Path path, TextFile text, @Nullable GraphFormat given) {
        List<TextFormat> formats = textFormats().toList();
        if (given != null) {
            return first(formats, format -> format.id() == given).orElse(null);
        }
        ForeignFormats.refuse(text);
        List<String> lines = firstLines(text.head());
        String head = String.join("\n", lines);
        boolean shapeCounts = lines.size() >= 3 && !List.of("csv", "tsv").contains(text.extension());
        return first(formats, format -> format.reads(path, head))
                .or(() -> first(formats, format -> format.extensions().contains(text.extension())))
                .or(() -> first(formats, format -> shapeCounts && format.resembles(lines)))
                .orElse(null);
    }

    private static Optional<TextFormat> first(List<TextFormat> formats, Predicate<TextFormat> test) {
        return formats.stream().filter(test).findFirst();
    }

    private static List<String> firstLines(Lines lines) {
        List<String> first = new ArrayList<>();
        while (first.size() < HEAD_LINES && lines.next()) {
            String line = lines.text(lines.start(), Math.min(lines.end(), lines.start() + LONGEST_LINE))
                    .trim();
            if (!line.isEmpty() && !line.startsWith("#")) {
                first.add(line.replace('\t', ' '));
            }
        }
        return first;
    }

    /** Returns whether an extension promises a format of graphs or meshes. */
    public static boolean isOfGraphs(String extension) {
        return textFormats().anyMatch(format -> format.extensions().contains(extension));
    }

    private static Stream<TextFormat> textFormats() {
        return all().filter(TextFormat.class::isInstance).map(TextFormat.class::cast);
    }

    /** Returns the format that an extension asks for, if there is one. */
    public static Optional<FileFormat> writing(String extension) {
        return all().filter(format -> format.writes().contains(extension)).findFirst();
    }

    /** Returns one extension for each format that can hold a result. */
    public static List<String> extensionsFor(Result result) {
        return all().filter(format -> format.obstacle(result).isEmpty())
                .flatMap(format -> format.writes().stream().limit(1))
                .toList();
    }

    /** Sorted, so that the order of the class path settles nothing. */
    private static Stream<FileFormat> all() {
        return ServiceLoader.load(FileFormat.class).stream()
                .map(ServiceLoader.Provider::get)
                .sorted(Comparator.comparing(FileFormat::name));
    }

    private static String head(Path path) {
        try (InputStream in = Files.newInputStream(path)) {
            return new String(in.readNBytes(HEAD), ISO_8859_1);
        } catch (IOException e) {
            throw IoFailures.of(path.toString(), e);
        }
    }
}

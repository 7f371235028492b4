package io.graphsure.io.internal.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.spi.FileFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The formats that are found as services. */
public final class InstalledFormats {
    private static final int HEAD = 4096;

    private InstalledFormats() {}

    /** Returns the format of a file or a folder, or null. A pipe has none, as a look at its head would use that up. */
    static @Nullable FileFormat reading(Path path) {
        boolean folder = Files.isDirectory(path);
        if (!folder && !Files.isRegularFile(path)) {
            return null;
        }
        String head = folder ? "" : head(path);
        return all().filter(format -> format.reads(path, head)).findFirst().orElse(null);
    }

    /** Returns the format that an extension asks for, if there is one. */
    public static Optional<FileFormat> writing(String extension) {
        return all().filter(format -> format.writes().contains(extension)).findFirst();
    }

    /** Returns one extension for each format that is written. */
    public static List<String> extensions() {
        return all().flatMap(format -> format.writes().stream().limit(1)).toList();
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

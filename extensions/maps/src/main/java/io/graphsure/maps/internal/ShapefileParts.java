package io.graphsure.maps.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.spi.Expansion;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The files that make up a shapefile, which lie beside each other in a folder or in a zip archive.
 *
 * @param entry the name of the {@code .shp} in the archive, or null if there is no archive
 */
record ShapefileParts(Source source, @Nullable String entry) {
    /** The format's own limit. */
    private static final int MOST_BYTES = Integer.MAX_VALUE - 8;

    /** Returns the shapefiles in an archive, without the copies of their names that macOS adds. */
    static List<String> layersIn(Path archive) throws IOException {
        try (ZipFile zip = open(archive)) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".shp") && !name.startsWith("__MACOSX/"))
                    .sorted()
                    .toList();
        }
    }

    /** Names that are not marked as UTF-8 may be in any code page, and must not make the archive unreadable. */
    private static ZipFile open(Path archive) throws IOException {
        return new ZipFile(archive.toFile(), ISO_8859_1);
    }

    static @Nullable Path beside(Path shapes, String extension) {
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(end -> shapes.resolveSibling(renamed(String.valueOf(shapes.getFileName()), end)))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }

    private static String renamed(String name, String extension) {
        return name.replaceFirst("\\.[^.]*$", "") + "." + extension;
    }

    /** Returns the content of the part with an extension, if there is one. */
    Optional<byte[]> read(String extension) throws IOException {
        if (entry == null) {
            Path file = extension.equals("shp") ? source.path() : beside(source.path(), extension);
            if (file != null) {
                reserve(Files.size(file), extension);
            }
            return file == null ? Optional.empty() : Optional.of(Files.readAllBytes(file));
        }
        String wanted = renamed(entry, extension);
        try (ZipFile zip = open(source.path())) {
            ZipEntry part = zip.stream()
                    .filter(each -> each.getName().equalsIgnoreCase(wanted))
                    .findFirst()
                    .orElse(null);
            if (part == null) {
                return Optional.empty();
            }
            Expansion.check(wanted, Math.min(part.getCompressedSize(), Files.size(source.path())), part.getSize());
            reserve(part.getSize(), extension);
            try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(part), new CRC32())) {
                byte[] bytes = in.readNBytes((int) part.getSize());
                if (in.getChecksum().getValue() != part.getCrc()) {
                    throw new IOException(wanted + " does not have its stated checksum");
                }
                return Optional.of(bytes);
            }
        }
    }

    private void reserve(long bytes, String extension) {
        if (bytes > MOST_BYTES) {
            throw source.refusal("there are more than 2 GB in its ." + extension + " file, which is the limit.");
        }
        source.reserve(bytes);
    }

    /** Returns the text of a part such as the {@code .prj}, which is empty if there is none. */
    String note(String extension) throws IOException {
        return read(extension)
                .map(bytes -> new String(bytes, UTF_8).replace("\ufeff", "").strip())
                .orElse("");
    }
}

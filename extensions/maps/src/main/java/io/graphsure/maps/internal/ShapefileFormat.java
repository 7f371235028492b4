package io.graphsure.maps.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Esri's shapefile: shapes in the {@code .shp}, and their index, attributes, encoding and reference system beside it. */
public final class ShapefileFormat implements FileFormat {
    private static final int LONGEST_NOTE = 1 << 16;

    /** Called by the service loader. */
    public ShapefileFormat() {}

    @Override
    public String name() {
        return "a shapefile";
    }

    /** The index starts as the shapes do. */
    @Override
    public boolean reads(Path path, String head) {
        return head.startsWith("\0\0'\n")
                && !path.toString().toLowerCase(Locale.ROOT).endsWith(".shx");
    }

    @Override
    public List<Path> companions(Path path) {
        return Stream.of("shx", "dbf", "cpg", "prj")
                .flatMap(extension -> Stream.ofNullable(beside(path, extension)))
                .toList();
    }

    @Override
    public Dataset open(Source source) throws IOException {
        List<Geometry> shapes = new ShapeRecords(source).read(beside(source.path(), "shx"));
        Path table = beside(source.path(), "dbf");
        List<Feature> features;
        if (table == null) {
            source.warn("there is no .dbf file beside it, so its shapes have no ids and no attributes.");
            features = shapes.stream()
                    .map(shape -> new Feature(null, Map.of(), shape))
                    .toList();
        } else {
            features = DbfAttributes.addTo(shapes, table, note(source, "cpg"), source);
        }
        String system = note(source, "prj");
        // The specification of 2008 names a system so, and GDAL takes a definition for the name.
        Json crs = system.isEmpty()
                ? null
                : new Json("{\"type\":\"name\",\"properties\":{\"name\":\""
                        + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(system)) + "\"}}");
        return new FeatureMap(source, features, crs, system.startsWith("GEOGC"));
    }

    private static @Nullable Path beside(Path shapes, String extension) {
        String stem = String.valueOf(shapes.getFileName()).replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(end -> shapes.resolveSibling(stem + "." + end))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElse(null);
    }

    private static String note(Source source, String extension) throws IOException {
        Path file = beside(source.path(), extension);
        if (file == null) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(LONGEST_NOTE), UTF_8)
                    .replace("\ufeff", "")
                    .strip();
        }
    }
}

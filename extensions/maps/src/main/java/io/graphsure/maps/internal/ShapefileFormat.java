package io.graphsure.maps.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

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

/**
 * Esri's shapefile: shapes in the {@code .shp}, and their index, attributes, encoding and reference system beside it.
 * They may be zipped.
 */
public final class ShapefileFormat implements FileFormat {
    private static final String SHAPES = "\0\0'\n";

    /** Called by the service loader. */
    public ShapefileFormat() {}

    @Override
    public String name() {
        return "a shapefile";
    }

    /** The index starts as the shapes do. */
    @Override
    public boolean reads(Path path, String head) {
        try {
            return head.startsWith("PK\3\4")
                    ? !ShapefileParts.layersIn(path).isEmpty()
                    : head.startsWith(SHAPES)
                            && !path.toString().toLowerCase(Locale.ROOT).endsWith(".shx");
        } catch (IOException | IllegalArgumentException damagedArchive) {
            return false;
        }
    }

    @Override
    public List<Path> companions(Path path) {
        return Stream.of("shx", "dbf", "cpg", "prj")
                .flatMap(extension -> Stream.ofNullable(ShapefileParts.beside(path, extension)))
                .toList();
    }

    @Override
    public Dataset open(Source source) throws IOException {
        ShapefileParts parts = new ShapefileParts(source, chosenLayer(source));
        List<Geometry> shapes = new ShapeRecords(source)
                .read(parts.read("shp").orElseThrow(), parts.read("shx").orElse(null));
        byte[] table = parts.read("dbf").orElse(null);
        List<Feature> features;
        if (table == null) {
            source.warn("there is no .dbf file beside it, so its shapes have no ids and no attributes.");
            features = shapes.stream()
                    .map(shape -> new Feature(null, Map.of(), shape))
                    .toList();
        } else {
            features = new DbfAttributes(table, parts.note("cpg"), source).addTo(shapes);
        }
        String system = parts.note("prj");
        // The specification of 2008 names a system so, and GDAL takes a definition for the name.
        Json crs = system.isEmpty()
                ? null
                : new Json("{\"type\":\"name\",\"properties\":{\"name\":\""
                        + String.valueOf(JsonStringEncoder.getInstance().quoteAsString(system)) + "\"}}");
        return new FeatureMap(source, features, crs, ReferenceSystems.mayBeDegrees(system));
    }

    /** Returns the shapefile to read in an archive, or null if the file is no archive. */
    private static @Nullable String chosenLayer(Source source) throws IOException {
        try (InputStream in = Files.newInputStream(source.path())) {
            if (new String(in.readNBytes(SHAPES.length()), ISO_8859_1).equals(SHAPES)) {
                return null;
            }
        }
        List<String> layers = ShapefileParts.layersIn(source.path());
        return layers.get(source.choose(
                "layer",
                layers.stream()
                        .map(name -> name.replaceAll(".*/|\\.[^.]*$", ""))
                        .toList(),
                -1,
                false));
    }
}

package io.graphsure.maps.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Result;
import io.graphsure.io.spi.Source;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** GeoJSON: a collection of features, or one feature on each line. It may be gzipped. */
public final class GeoJsonFormat implements FileFormat {
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(
                    JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                    JsonReadFeature.ALLOW_JAVA_COMMENTS,
                    JsonReadFeature.ALLOW_TRAILING_COMMA,
                    JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(64)
                    .maxStringLength(1 << 20)
                    .maxDocumentLength(4L << 30)
                    .build())
            .build();

    private static final String GZIP = "\u001f\u008b";
    private static final Pattern OBJECT = Pattern.compile("[\\s\\x00\\x1e\\x80-\\xff]*+\\{");
    private static final Pattern FEATURES = Pattern.compile("\"features\"\\s*:|\"type\"\\s*:\\s*\"Feature");
    private static final Pattern TYPED = Pattern.compile("\"type\"\\s*:\\s*\"Feature(?:Collection)?\"");
    private static final Pattern OTHER_MAP =
            Pattern.compile("\"esri(?:Geometry|FieldType)|\"type\"\\s*:\\s*\"Topology\"");

    /** Called by the service loader. */
    public GeoJsonFormat() {}

    @Override
    public String name() {
        return "GeoJSON";
    }

    @Override
    public boolean reads(Path path, String head) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (head.startsWith(GZIP)) {
            return name.matches(".*\\.(geojson[ls]?(\\.gz)?|json\\.gz)");
        }
        boolean object = OBJECT.matcher(head).lookingAt();
        boolean features = FEATURES.matcher(head.replace("\0", "")).find();
        // A property may have any name and any text, so the marks of other formats count only without our own.
        boolean other = OTHER_MAP.matcher(head).find() && !TYPED.matcher(head).find();
        return !other && (name.endsWith(".geojson") ? object || features : object && features);
    }

    @Override
    public Dataset open(Source source) throws IOException {
        try (InputStream file = new BufferedInputStream(Files.newInputStream(source.path()))) {
            file.mark(GZIP.length());
            boolean packed = new String(file.readNBytes(GZIP.length()), ISO_8859_1).equals(GZIP);
            file.reset();
            try (JsonParser parser = JSON.createParser(packed ? new GZIPInputStream(file) : file)) {
                return new GeoJsonReader(parser, source).read();
            }
        } catch (JsonEOFException e) {
            throw new IOException("it is cut short", e);
        } catch (JsonProcessingException e) {
            throw new IOException(
                    (e.getLocation() == null ? "" : "on line " + e.getLocation().getLineNr() + ", ")
                            + e.getOriginalMessage(),
                    e);
        }
    }

    @Override
    public List<String> writes() {
        return List.of("geojson", "json");
    }

    @Override
    public boolean takesFurtherColumns() {
        return true;
    }

    @Override
    public Optional<String> obstacle(Result result) {
        if (result.source(FeatureMap.class).isEmpty()
                && result.coordinates()
                        .filter(places -> places.dimension() == 2 || places.dimension() == 3)
                        .isEmpty()) {
            return Optional.of("GeoJSON needs a map or coordinates, and these vertices have neither.");
        }
        if (new HashSet<>(result.names()).size() < result.names().size()) {
            return Optional.of("GeoJSON needs a different name for each signal.");
        }
        return (long) Double.BYTES * result.ids().size() * result.names().size()
                        > Runtime.getRuntime().maxMemory() / 4
                ? Optional.of("GeoJSON is written from memory, and the values need more than a quarter of the heap.")
                : Optional.empty();
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(out)) {
            new GeoJsonWriter(json, result).write();
        }
    }
}

package io.graphsure.io.internal.mesh;

import io.graphsure.io.internal.graph.TextFormat;
import io.graphsure.io.internal.graph.TextSource;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** The services for the formats of meshes. Each writes only what it has read, with new coordinates or values. */
public final class MeshFormats {
    private MeshFormats() {}

    /** What they share. */
    public abstract static class MeshFormat extends TextFormat {
        MeshFormat(GraphFormat id, String signature, Function<TextSource, Dataset> parser, String extension) {
            super(id, id.name(), signature, parser, extension);
        }

        @Override
        public List<String> writes() {
            return extensions();
        }

        @Override
        public Optional<String> obstacle(Result result) {
            return result.source(Rewritable.class)
                            .filter(file -> file.format().equals(name()))
                            .isPresent()
                    ? Optional.empty()
                    : Optional.of(name() + " is written only if the signals came in that format.");
        }

        @Override
        public void write(Result result, OutputStream out) throws IOException {
            result.source(Rewritable.class).orElseThrow().write(result, out);
        }
    }

    /** Wavefront OBJ. */
    public static final class Obj extends MeshFormat {
        public Obj() {
            super(GraphFormat.OBJ, "", source -> new ObjParser(new MeshBytes(source)).read(), "obj");
        }

        @Override
        public boolean resembles(List<String> lines) {
            return lines.stream()
                            .filter(Pattern.compile("v( +[-+.,\\deE]+){3,7}").asMatchPredicate())
                            .count()
                    >= 3;
        }
    }

    /** The Object File Format. */
    public static final class Off extends MeshFormat {
        public Off() {
            super(
                    GraphFormat.OFF,
                    "(?m)" + OffParser.KEYWORD + " *(#.*)?$",
                    source -> new OffParser(new MeshBytes(source)).read(),
                    "off");
        }
    }

    /** Stanford PLY. */
    public static final class Ply extends MeshFormat {
        public Ply() {
            super(GraphFormat.PLY, "(?m)ply$", source -> new PlyParser(new MeshBytes(source)).read(), "ply");
        }
    }

    /** STL, whose binary form has no signature. */
    public static final class Stl extends MeshFormat {
        public Stl() {
            super(
                    GraphFormat.STL,
                    "solid.*\\nfacet +normal ",
                    source -> new StlParser(new MeshBytes(source)).read(),
                    "stl");
        }
    }

    /** GIFTI. */
    public static final class Gifti extends MeshFormat {
        public Gifti() {
            super(GraphFormat.GIFTI, "(?s)(?=<).*<(!DOCTYPE )?GIFTI", GiftiData::open, "gii");
        }
    }
}

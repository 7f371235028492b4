package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.GraphFormat;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * A format of graphs or meshes that is read through a {@link TextFile}, and so may be gzipped or come from a pipe. The
 * head that it is shown is the first lines that are neither blank nor a comment, trimmed and with spaces for tabs.
 */
public abstract class TextFormat implements FileFormat {
    private final GraphFormat id;
    private final String name;
    private final String signature;
    private final Function<TextSource, Dataset> parser;
    private final List<String> extensions;

    /**
     * Takes a regular expression for the start of the head, which outweighs the file's name, or an empty one if there
     * is none.
     */
    protected TextFormat(
            GraphFormat id, String name, String signature, Function<TextSource, Dataset> parser, String... extensions) {
        this.id = id;
        this.name = name;
        this.signature = signature;
        this.parser = parser;
        this.extensions = List.of(extensions);
    }

    /** Returns the constant by which a user names the format. */
    public final GraphFormat id() {
        return id;
    }

    /** Returns the extensions that its files have. */
    public final List<String> extensions() {
        return extensions;
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final boolean reads(Path path, String head) {
        return !signature.isEmpty() && Pattern.compile(signature).matcher(head).lookingAt();
    }

    /** Returns whether at least three lines have the format's shape, which counts only if the name says nothing. */
    public boolean resembles(List<String> lines) {
        return false;
    }

    @Override
    public final Dataset open(Source source) {
        return parser.apply((TextSource) source);
    }
}

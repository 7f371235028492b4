package io.graphsure.io.spi;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A file format, found through {@link java.util.ServiceLoader}. An implementation has no state, and is cheap to create,
 * since every file that is read is first offered to every format.
 */
public interface FileFormat {
    /** Returns the name that people know it by, such as "GeoJSON". */
    String name();

    /**
     * Returns whether a regular file or a folder is in this format.
     *
     * @param head a file's first 4,096 bytes, each as one character, or nothing for a folder
     */
    boolean reads(Path path, String head);

    /**
     * Opens what it {@linkplain #reads reads}. It allocates nothing on a header's word.
     *
     * @throws IOException if the file is damaged. The message says how, and need not name the file
     */
    Dataset open(Source source) throws IOException;

    /** Returns the other files that belong to what it {@linkplain #reads reads}, so that no output replaces them. */
    default List<Path> companions(Path path) {
        return List.of();
    }

    /** Returns the extensions, in lower case and without the dot, that ask for a result in this format. */
    default List<String> writes() {
        return List.of();
    }

    /** Returns whether a result may have further named columns beside each signal, such as the ends of its interval. */
    default boolean takesFurtherColumns() {
        return false;
    }

    /** Returns why this format cannot hold a result, if so. It is asked before the result has values. */
    default Optional<String> obstacle(Result result) {
        return Optional.empty();
    }

    /** Writes a result, if {@link #writes} is not empty. It leaves the stream open. */
    default void write(Result result, OutputStream out) throws IOException {
        throw new UnsupportedOperationException(name() + " is only read.");
    }
}

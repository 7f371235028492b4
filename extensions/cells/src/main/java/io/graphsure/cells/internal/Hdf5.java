package io.graphsure.cells.internal;

import io.graphsure.core.exception.InvalidInputException;
import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The way into an HDF5 file. It follows no link, and turns the library's failures into those of a damaged file. */
final class Hdf5 {
    static final String MAGIC = "\u0089HDF\r\n";

    private Hdf5() {}

    interface Reading<T> {
        T from(Group root) throws IOException;
    }

    /**
     * The library believes the sizes and the addresses in a file, so a damaged one can exhaust the heap or the stack.
     */
    static <T> T read(Path path, Reading<T> reading) throws IOException {
        try (HdfFile file = new HdfFile(path)) {
            return reading.from(file);
        } catch (InvalidInputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | StackOverflowError e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof UnsupportedHdfException
                        || String.valueOf(cause.getMessage()).contains("datatype version")) {
                    throw new IOException(
                            "it has a layout of HDF5 that is not read here (" + cause.getMessage()
                                    + "). The one that anndata and h5py write by default is",
                            e);
                }
            }
            throw new IOException("it is damaged or cut short (" + e.getMessage() + ")", e);
        } catch (OutOfMemoryError e) {
            throw new IOException("a part of it expands beyond the heap, which is the limit", e);
        }
    }

    /** Returns the node at a path of names between slashes, or null. */
    static @Nullable Node find(Group root, String path) throws IOException {
        Node node = root;
        for (String name : path.split("/", -1)) {
            node = node instanceof Group group ? group.getChildren().get(name) : null;
            if (node != null && node.isLink()) {
                throw new IOException(path + " is a link, and none is followed");
            }
        }
        return node;
    }

    static Dataset array(Group root, String path) throws IOException {
        if (find(root, path) instanceof Dataset array) {
            return array;
        }
        throw new IOException("it lacks the array " + path);
    }

    /** Returns the names in a group, or none if there is no such group. */
    static List<String> children(Group root, String path) throws IOException {
        return find(root, path) instanceof Group group
                ? group.getChildren().keySet().stream().sorted().toList()
                : List.of();
    }

    /** Returns an attribute, or else empty text. */
    static Object attribute(Node node, String name) {
        Attribute attribute = node.getAttribute(name);
        return attribute == null || attribute.isEmpty() ? "" : attribute.getData();
    }
}

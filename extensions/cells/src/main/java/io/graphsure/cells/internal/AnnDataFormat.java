package io.graphsure.cells.internal;

import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Result;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** AnnData's {@code .h5ad}. A result is the object that was read, with the new values as {@code X}. */
public final class AnnDataFormat implements FileFormat {
    /** Called by the service loader. */
    public AnnDataFormat() {}

    @Override
    public String name() {
        return "AnnData";
    }

    @Override
    public boolean reads(Path path, String head) {
        if (!head.startsWith(Hdf5.MAGIC)) {
            return false;
        }
        try {
            return path.toString().toLowerCase(Locale.ROOT).endsWith(".h5ad")
                    || Hdf5.read(path, root -> Hdf5.find(root, "obs") != null && Hdf5.find(root, "var") != null);
        } catch (IOException damaged) {
            return false; // The format that its name promises says so.
        }
    }

    @Override
    public Dataset open(Source source) throws IOException {
        return Hdf5.read(source.path(), root -> new AnnData(source, root));
    }

    @Override
    public List<String> writes() {
        return List.of("h5ad");
    }

    @Override
    public Optional<String> obstacle(Result result) {
        return (long) Double.BYTES * result.ids().size() * result.names().size()
                        > Runtime.getRuntime().maxMemory() / 4
                ? Optional.of(
                        "AnnData is written from memory, and the values need more than a quarter of the heap. Give Java more with -Xmx, or choose fewer signals.")
                : Optional.empty();
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        AnnDataWriter.write(result, out);
    }
}

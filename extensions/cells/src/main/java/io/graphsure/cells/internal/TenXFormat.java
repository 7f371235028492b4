package io.graphsure.cells.internal;

import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Source;
import io.jhdf.api.Group;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The counts of Cell Ranger and Space Ranger: an {@code .h5} file, a Matrix Market folder, or the folder that holds
 * either.
 */
public final class TenXFormat implements FileFormat {
    private static final List<String> USUAL_NAMES = List.of(
            "filtered_feature_bc_matrix.h5",
            "filtered_feature_bc_matrix",
            "raw_feature_bc_matrix.h5",
            "raw_feature_bc_matrix");

    /** Called by the service loader. */
    public TenXFormat() {}

    @Override
    public String name() {
        return "counts from 10x Genomics";
    }

    @Override
    public boolean reads(Path path, String head) {
        return head.startsWith(Hdf5.MAGIC)
                ? path.toString().toLowerCase(Locale.ROOT).endsWith(".h5")
                : countsAt(path).isPresent();
    }

    @Override
    public List<Path> companions(Path path) {
        Path counts = countsAt(path).orElse(path);
        List<Path> files = MarketFolder.at(counts)
                .map(folder -> List.of(folder.matrix(), folder.barcodes(), folder.genes()))
                .orElse(List.of(counts));
        return Stream.concat(files.stream(), Spots.positionsNear(files.get(0)).stream())
                .toList();
    }

    private static Optional<Path> countsAt(Path path) {
        return Stream.concat(Stream.of(path), USUAL_NAMES.stream().map(path::resolve))
                .filter(place ->
                        MarketFolder.at(place).isPresent() || (!place.equals(path) && Files.isRegularFile(place)))
                .findFirst();
    }

    @Override
    public Dataset open(Source source) throws IOException {
        Path counts = countsAt(source.path()).orElse(source.path());
        Optional<MarketFolder> folder = MarketFolder.at(counts);
        return folder.isPresent() ? folder.get().read(source) : Hdf5.read(counts, root -> read(counts, root, source));
    }

    /** Before version 3 there was a group for each genome. Its matrix has a compressed column for each barcode. */
    private static Spots read(Path file, Group root, Source source) throws IOException {
        List<String> groups = new ArrayList<>();
        for (String name : root.getChildren().keySet()) {
            if (Hdf5.find(root, name + "/barcodes") != null) {
                groups.add(name);
            }
        }
        if (groups.isEmpty()) {
            throw source.refusal(
                    "this is HDF5, but neither AnnData nor counts from 10x Genomics. Convert it with h5py and numpy.save, or with pandas, by read_hdf and to_csv.");
        }
        String group = groups.get(groups.size() == 1 ? 0 : source.choose("genome", groups, -1, false));
        List<String> barcodes = texts(root, group + "/barcodes", source);
        List<String> genes = texts(
                root,
                group + (Hdf5.find(root, group + "/features") != null ? "/features/name" : "/gene_names"),
                source);
        StoredArray shape = new StoredArray(root, group + "/shape");
        int geneCount = shape.nextIndex();
        StoredMatrix counts = new StoredMatrix(file, group, StoredMatrix.Layout.BY_ROW, shape.nextIndex(), geneCount);
        return new Spots(file, barcodes, genes, counts.requireShape(barcodes.size(), genes.size()));
    }

    private static List<String> texts(Group root, String path, Source source) throws IOException {
        return new StoredArray(root, path)
                .all(source).stream().map(String::valueOf).toList();
    }
}

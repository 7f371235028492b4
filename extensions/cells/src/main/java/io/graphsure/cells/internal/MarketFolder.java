package io.graphsure.cells.internal;

import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Matrix Market file of genes by barcodes, and the two lists that name them. Each may be gzipped. */
record MarketFolder(Path matrix, Path barcodes, Path genes) {
    /** Archives put a sample's name before all three. */
    private static final Pattern MATRIX = Pattern.compile("(.*)matrix\\.mtx(?:\\.gz)?");

    /** Finds the three files from their folder or from the matrix. */
    static Optional<MarketFolder> at(Path path) {
        Path matrix = Files.isDirectory(path)
                ? first(path.resolve("matrix.mtx"), "matrix.mtx").orElse(path)
                : path;
        Matcher name = MATRIX.matcher(String.valueOf(matrix.getFileName()));
        if (!name.matches()) {
            return Optional.empty();
        }
        String sample = name.group(1);
        return first(matrix, sample + "barcodes.tsv")
                .flatMap(barcodes -> first(matrix, sample + "features.tsv", sample + "genes.tsv")
                        .map(genes -> new MarketFolder(matrix, barcodes, genes)));
    }

    private static Optional<Path> first(Path sibling, String... names) {
        return Stream.of(names)
                .flatMap(name -> Stream.of(name, name + ".gz"))
                .map(sibling::resolveSibling)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** A gene has an id and then a name, and is known by the name. */
    Spots read(Source source) {
        List<String> ids = column(barcodes, 0, source);
        List<String> names = column(genes, 1, source);
        return new Spots(matrix, ids, names, new ByBarcode(source, matrix, ids.size(), names.size()));
    }

    private static List<String> column(Path file, int column, Source source) {
        return source.lines(file).stream()
                .map(line -> line.split("\t", -1))
                .map(cells -> cells[Math.min(column, cells.length - 1)].strip())
                .toList();
    }

    /** The matrix, turned so that each barcode is a row. */
    private record ByBarcode(Source source, Path file, int rows, int columns) implements Matrix {
        @Override
        public void forEach(Visitor visitor) throws IOException {
            source.visitMatrixMarket(
                    file,
                    /* rows= */ columns,
                    /* columns= */ rows,
                    (gene, barcode, count) -> visitor.visit(barcode, gene, count));
        }
    }
}

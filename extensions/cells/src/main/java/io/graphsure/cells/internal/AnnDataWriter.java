package io.graphsure.cells.internal;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.spi.Result;
import io.jhdf.api.Group;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a result as AnnData: as the object that its cells came from if there is one, and otherwise as a new one. */
final class AnnDataWriter {
    private static final List<String> ALONG_GENES = List.of(AnnData.MAIN, "var", "varm", "varp", "layers");

    private final Result result;
    private final AnnDataElements elements;
    private final int[] cellOfRow;
    private final int cells;

    /** The members of the root, of {@code layers} and of {@code obsm}. */
    private final Map<String, Long> top = new TreeMap<>();

    private final Map<String, Long> layers = new TreeMap<>();
    private final Map<String, Long> obsm = new TreeMap<>();

    private AnnDataWriter(Result result, Hdf5Writer file, int[] cellOfRow, int cells) {
        this.result = result;
        this.cellOfRow = cellOfRow;
        this.cells = cells;
        elements = new AnnDataElements(file);
    }

    static void write(Result result, OutputStream out) throws IOException {
        AnnData input = result.source(AnnData.class)
                .filter(file -> IntStream.of(result.verticesIn(file)).allMatch(cell -> cell >= 0))
                .orElse(null);
        int rows = result.ids().size();
        if (input == null) {
            AnnDataWriter writer = new AnnDataWriter(
                    result, new Hdf5Writer(), IntStream.range(0, rows).toArray(), rows);
            writer.addCells();
            writer.addSignals();
            writer.finish(out);
        } else {
            Path path = input.source().path();
            AnnDataWriter writer = new AnnDataWriter(
                    result,
                    new Hdf5Writer(path),
                    result.verticesIn(input),
                    input.ids().size());
            Hdf5.read(path, root -> writer.keep(input, root)).finish(out);
        }
    }

    private void addCells() throws IOException {
        Map<String, Long> columns = new LinkedHashMap<>();
        for (Map.Entry<String, List<@Nullable Object>> column :
                result.attributes().entrySet()) {
            // A slash would make the name a path.
            columns.put(column.getKey().replace('/', '_'), elements.column(column.getValue()));
        }
        columns.remove("_index");
        top.put("obs", elements.frame("_index", result.ids(), columns));
    }

    /** Describes signals that are none of an object's genes. */
    private void addSignals() throws IOException {
        top.put("var", elements.frame("_index", result.names(), Map.of()));
        addInput();
    }

    private void addInput() throws IOException {
        double[][] values = gaps(result.names().size());
        for (int signal = 0; signal < result.names().size(); signal++) {
            double[] input = result.input(signal).orElse(null);
            if (input == null) {
                return;
            }
            for (int row = 0; row < input.length; row++) {
                values[cellOfRow[row]][signal] = input[row];
            }
        }
        layers.put("input", elements.matrix(values, result.names().size()));
    }

    private AnnDataWriter keep(AnnData input, Group root) throws IOException {
        root.forEach(node -> top.put(node.getName(), node.getAddress()));
        top.keySet().removeAll(ALONG_GENES);
        if (Hdf5.find(root, "obsm") instanceof Group group) {
            top.remove("obsm");
            group.forEach(node -> obsm.put(node.getName(), node.getAddress()));
        }
        int[] genes = result.columns();
        String values = input.evidentValues().orElse("");
        List<String> names = values.isEmpty() ? List.of() : input.names();
        if (!IntStream.of(genes)
                .filter(gene -> gene < names.size())
                .mapToObj(names::get)
                .toList()
                .equals(result.names())) {
            addSignals();
            return this;
        }
        ChosenGenes chosen = new ChosenGenes(root, input.source(), elements, genes);
        if (input.layerPaths().contains(values)) {
            keepGenes(input, root, genes.length == names.size() ? null : chosen);
        } else {
            top.put("var", chosen.frame(AnnData.genesOf(values)));
            addInput();
        }
        return this;
    }

    /** Links to what runs along the genes, or copies it if only some were chosen. */
    private void keepGenes(AnnData input, Group root, @Nullable ChosenGenes chosen) throws IOException {
        top.put("var", chosen == null ? address(root, "var") : chosen.frame("var"));
        for (String part : List.of("varm", "varp")) {
            Map<String, Long> members = new TreeMap<>();
            for (String name : Hdf5.children(root, part)) {
                String path = part + "/" + name;
                members.put(
                        name,
                        chosen == null
                                ? address(root, path)
                                : part.equals("varm") ? chosen.rows(path) : chosen.matrix(path, true, true));
            }
            top.put(part, elements.dictionary(members));
        }
        List<String> taken = Hdf5.children(root, "layers");
        String stem = input.evidentValues().orElseThrow().equals(AnnData.MAIN) ? "input" : "previous_X";
        String free = IntStream.iterate(1, copy -> copy + 1)
                .mapToObj(copy -> copy == 1 ? stem : stem + "_" + copy)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
        for (String path : input.layerPaths()) {
            layers.put(
                    path.equals(AnnData.MAIN) ? free : path.substring("layers/".length()),
                    chosen == null ? address(root, path) : chosen.matrix(path, false, true));
        }
    }

    private static long address(Group root, String path) throws IOException {
        return Objects.requireNonNull(Hdf5.find(root, path)).getAddress();
    }

    private void finish(OutputStream out) throws IOException {
        double[][] values = gaps(result.names().size());
        result.values().forEach((row, column, value) -> values[cellOfRow[row]][column] = value);
        top.put(AnnData.MAIN, elements.matrix(values, result.names().size()));
        top.put("layers", elements.dictionary(layers));
        Coordinates places = result.coordinates().orElse(null);
        // Before anndata 0.7, obsm was one array of records, to which nothing can be added.
        boolean extensible = !top.containsKey("obsm");
        if (places != null && extensible && !obsm.containsKey("spatial") && !obsm.containsKey("X_spatial")) {
            double[][] points = gaps(places.dimension());
            for (int row = 0; row < cellOfRow.length; row++) {
                for (int axis = 0; axis < places.dimension(); axis++) {
                    points[cellOfRow[row]][axis] = places.get(row, axis);
                }
            }
            obsm.put("spatial", elements.matrix(points, places.dimension()));
        }
        if (extensible) {
            top.put("obsm", elements.dictionary(obsm));
        }
        elements.file().write(elements.file().group(top, AnnDataElements.encoding("anndata", "0.1.0")), out);
    }

    /** Returns a row for each cell, with nothing known yet. */
    private double[][] gaps(int columns) {
        double[][] values = new double[cells][columns];
        Arrays.stream(values).forEach(row -> Arrays.fill(row, Double.NaN));
        return values;
    }
}

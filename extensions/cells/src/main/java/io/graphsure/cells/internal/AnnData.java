package io.graphsure.cells.internal;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import io.graphsure.io.spi.Table;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The cells of an {@code .h5ad} file: one of its matrices, its {@code obs}, its places and its neighbours. */
final class AnnData implements Dataset {
    static final String MAIN = "X";
    private static final String RAW = "raw/X";
    private static final List<String> PLACES = List.of("obsm/spatial", "obsm/X_spatial");
    private static final String IN_SPACE = "spatial_connectivities";
    private static final String BY_EXPRESSION = "connectivities";

    private final Source source;
    private final List<String> cells;
    private final List<String> attributes;
    private final List<String> graphs;

    /** The path of each matrix of values, by the name that a user knows it by. */
    private final Map<String, String> matrices = new LinkedHashMap<>();

    /** The matrix or the graph that the user chose, or an empty text. */
    private final String chosen;

    AnnData(Source source, Group root) throws IOException {
        this.source = source;
        Node main = Hdf5.find(root, MAIN);
        if (main != null && !Hdf5.attribute(main, "encoding-type").equals("null")) {
            matrices.put(MAIN, MAIN);
        }
        Hdf5.children(root, "layers").forEach(layer -> matrices.putIfAbsent(layer, "layers/" + layer));
        if (Hdf5.find(root, RAW) != null) {
            matrices.putIfAbsent("raw", RAW);
        }
        graphs = Hdf5.children(root, "obsp");
        List<String> parts =
                Stream.concat(matrices.keySet().stream(), graphs.stream()).toList();
        int index = source.choose("layer or graph", parts, parts.size(), false);
        chosen = index < parts.size() ? parts.get(index) : "";
        AnnDataFrames frames = new AnnDataFrames(root, source);
        cells = frames.index("obs");
        attributes = frames.names("obs");
    }

    Source source() {
        return source;
    }

    /** Returns where the file has its {@code X} and its layers, which share {@code var}. */
    List<String> layerPaths() {
        return matrices.values().stream().filter(path -> !path.equals(RAW)).toList();
    }

    /** Returns the path of the values, if the user or the format has chosen them or there is no choice. */
    Optional<String> evidentValues() {
        return Optional.ofNullable(matrices.getOrDefault(
                chosen, matrices.size() == 1 ? matrices.values().iterator().next() : matrices.get(MAIN)));
    }

    /**
     * A file without {@code X} may serve as a graph, so a choice among its layers is asked for only when it is needed.
     */
    private Optional<String> valuesPath() {
        return evidentValues()
                .or(() -> matrices.isEmpty()
                        ? Optional.empty()
                        : Optional.of(List.copyOf(matrices.values())
                                .get(source.choose("layer", List.copyOf(matrices.keySet()), -1, false))));
    }

    /** Returns the path of the frame that describes a matrix's columns. */
    static String genesOf(String matrix) {
        return matrix.equals(RAW) ? "raw/var" : "var";
    }

    @Override
    public List<String> ids() {
        return cells;
    }

    @Override
    public List<String> names() throws IOException {
        String path = valuesPath().orElse(null);
        return path == null
                ? List.of()
                : Hdf5.read(source.path(), root -> new AnnDataFrames(root, source).index(genesOf(path)));
    }

    @Override
    public Optional<Matrix> values() throws IOException {
        String path = valuesPath().orElse(null);
        int genes = names().size();
        return path == null
                ? Optional.empty()
                : Optional.of(Hdf5.read(
                        source.path(),
                        root -> StoredMatrix.ofAnnData(source.path(), root, path)
                                .requireShape(cells.size(), genes)));
    }

    @Override
    public Optional<Table> table() {
        return Optional.of(new Table() {
            @Override
            public List<String> header() {
                return Stream.concat(Stream.of("id"), attributes.stream()).toList();
            }

            @Override
            public void forEach(Visitor visitor) throws IOException {
                List<List<@Nullable Object>> columns = Hdf5.read(source.path(), AnnData.this::readAttributes);
                List<@Nullable Object> row = new ArrayList<>();
                for (int cell = 0; cell < cells.size(); cell++) {
                    row.clear();
                    row.add(cells.get(cell));
                    for (List<@Nullable Object> column : columns) {
                        row.add(column.get(cell));
                    }
                    visitor.visit(row);
                }
            }
        });
    }

    private List<List<@Nullable Object>> readAttributes(Group root) throws IOException {
        List<List<@Nullable Object>> columns = new ArrayList<>();
        for (String name : attributes) {
            List<@Nullable Object> column = new AnnDataFrames(root, source).column("obs/" + name);
            if (column.size() != cells.size()) {
                throw new IOException("a column of obs does not have a value for each cell");
            }
            columns.add(column);
        }
        return columns;
    }

    @Override
    public Optional<Matrix> adjacency() throws IOException {
        if (graphs.isEmpty()) {
            return Optional.empty();
        }
        String name = graphName();
        if (!name.contains("spatial")) {
            source.warn(
                    "took the graph in obsp/" + name
                            + ". If it was built from these same values, it follows their noise, and the result keeps more of that than it reports.");
        }
        return Optional.of(Hdf5.read(
                source.path(),
                root -> StoredMatrix.ofAnnData(source.path(), root, "obsp/" + name)
                        .requireShape(cells.size(), cells.size())));
    }

    /** Scanpy and Squidpy store a graph under any key, as KEY_connectivities beside KEY_distances. */
    private String graphName() {
        return Stream.of(chosen, IN_SPACE, BY_EXPRESSION)
                .filter(graphs::contains)
                .findFirst()
                .orElseGet(() -> {
                    List<String> weights = graphs.stream()
                            .filter(name -> !name.endsWith("distances"))
                            .toList();
                    List<String> candidates = weights.isEmpty() ? graphs : weights;
                    return candidates.get(candidates.size() == 1 ? 0 : source.choose("graph", candidates, -1, false));
                });
    }

    @Override
    public Optional<Coordinates> coordinates() throws IOException {
        return Hdf5.read(source.path(), root -> {
            for (String path : PLACES) {
                if (Hdf5.find(root, path) != null) {
                    return Optional.of(
                            Hdf5.find(root, path) instanceof Group
                                    ? placesInFrame(root, path)
                                    : places(new StoredArray(root, path)));
                }
            }
            return Optional.empty();
        });
    }

    /** Takes the columns named x, y and z, or else all. */
    private Coordinates placesInFrame(Group root, String path) throws IOException {
        AnnDataFrames frames = new AnnDataFrames(root, source);
        List<String> all = frames.names(path);
        List<String> named =
                all.stream().filter(name -> name.matches("[xyzXYZ]")).sorted().toList();
        List<String> columns = named.size() >= 2 ? named : all;
        double[][] axes = new double[columns.size()][];
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis] = frames.column(path + "/" + columns.get(axis)).stream()
                    .mapToDouble(cell -> cell instanceof Number number ? number.doubleValue() : Double.NaN)
                    .toArray();
        }
        requirePlaces(axes.length == 0 ? 0 : axes[0].length, axes.length);
        return Coordinates.cartesian(axes);
    }

    private void requirePlaces(int rows, int columns) throws IOException {
        if (rows != cells.size() || columns < 1 || columns > 3) {
            throw new IOException("obsm/spatial does not have up to 3 coordinates for each cell");
        }
    }

    private Coordinates places(StoredArray stored) throws IOException {
        requirePlaces(stored.rows(), stored.columns());
        double[][] axes = new double[stored.columns()][stored.rows()];
        for (int cell = 0; cell < stored.rows(); cell++) {
            for (double[] axis : axes) {
                axis[cell] = stored.next();
            }
        }
        return Coordinates.cartesian(axes);
    }
}

package io.graphsure.io.internal.graph;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.GraphFormat;
import org.jspecify.annotations.Nullable;

/** Sends a file to the parser of its format. */
public final class GraphParsers {
    private GraphParsers() {}

    /** Reads any format but a mesh. A null format stands for delimited text, whose shape decides. */
    public static ParsedGraph parse(TextFile file, @Nullable GraphFormat format, EdgeOptions options, Repairs repairs) {
        if (format == null) {
            return parseDelimited(file, null, options, repairs);
        }
        return switch (format) {
            case EDGE_LIST, MATRIX -> parseDelimited(file, format, options, repairs);
            case MATRIX_MARKET ->
                fromMatrix(
                        file.name(),
                        new MatrixMarketParser(file, options.decimal(), repairs),
                        "Matrix Market",
                        options,
                        repairs);
            case GAL -> SpatialWeightsParser.parseGal(file, options, repairs);
            case GWT -> SpatialWeightsParser.parseGwt(file, options, repairs);
            case GRAPHML -> GraphMlParser.parse(file, options, repairs);
            case GML -> GmlParser.parse(file, options, repairs);
            case OBJ, OFF, PLY, STL, GIFTI -> throw new IllegalArgumentException(format + " is a mesh.");
        };
    }

    private static ParsedGraph parseDelimited(
            TextFile file, @Nullable GraphFormat given, EdgeOptions options, Repairs repairs) {
        Preview preview = new Preview(file, options.decimal(), MissingMarkers.DEFAULT);
        boolean columnsNamed =
                options.weightColumn() != null || !options.endColumns().isEmpty();
        GraphFormat format =
                given != null ? given : columnsNamed ? GraphFormat.EDGE_LIST : TableShape.byShape(file.name(), preview);
        if (format == GraphFormat.EDGE_LIST) {
            return EdgeListParser.parse(file, preview, options, repairs);
        }
        try (ScannedTable sheet = new ScannedTable(file, preview, options.forMatrix(), Scratch.memoryBudget())) {
            MatrixParser parser = new DenseMatrixParser(sheet, options.forMatrix(), repairs);
            return fromMatrix(
                    file.name(),
                    parser,
                    parser.labels() == null ? "dense matrix without labels" : "dense matrix with labels",
                    options,
                    repairs);
        }
    }

    private static ParsedGraph fromMatrix(
            String file, MatrixParser parser, String format, EdgeOptions options, Repairs repairs) {
        Edges edges = new Edges(file, options, repairs);
        parser.read(edges::addEntry);
        Vertices vertices = Vertices.of(file, parser.labels(), parser.size());
        Graph graph = edges.build(
                parser.size(),
                vertices.labels()::get,
                parser.isTriangle() ? Edges.Listing.UNDIRECTED : Edges.Listing.DIRECTED);
        return new ParsedGraph(graph, vertices, null, format + edges.weighting());
    }
}

package io.graphsure.io.internal.graph;

import io.graphsure.io.option.GraphFormat;
import java.util.List;

/** The services for the formats that hold only a graph or a matrix. */
public final class GraphFormats {
    /** The number of vertices, alone or as in "0 49 columbus POLYID". */
    private static final String SPATIAL_HEADER = "\\d+|[01] +\\d+ +\\D\\S* +\\S.*";

    private GraphFormats() {}

    /** Matrix Market, which serves as edges, signals or points. */
    public static final class MatrixMarket extends TextFormat {
        public MatrixMarket() {
            super(
                    GraphFormat.MATRIX_MARKET,
                    "Matrix Market",
                    "(?i)%.*matrixmarket",
                    MatrixMarketParser::new,
                    "mtx",
                    "mm");
        }
    }

    /** The neighbour lists of GeoDa and PySAL. */
    public static final class Gal extends TextFormat {
        public Gal() {
            super(GraphFormat.GAL, "GAL", "", SpatialWeightsParser::gal, "gal");
        }

        @Override
        public boolean resembles(List<String> lines) {
            int neighbors = lines.get(2).split(" +", -1).length;
            return lines.get(0).matches(SPATIAL_HEADER) && lines.get(1).matches("\\S+ +(0|" + neighbors + ")");
        }
    }

    /** The weighted pairs of GeoDa and PySAL. */
    public static final class Gwt extends TextFormat {
        public Gwt() {
            super(GraphFormat.GWT, "GWT", "", SpatialWeightsParser::gwt, "gwt", "kwt");
        }

        @Override
        public boolean resembles(List<String> lines) {
            return lines.get(0).matches("(?=.* )(" + SPATIAL_HEADER + ")")
                    && lines.get(1).matches("\\S+ +\\S+ +\\S+");
        }
    }

    /** GraphML, which is what any XML but GIFTI is taken for. */
    public static final class GraphMl extends TextFormat {
        public GraphMl() {
            super(
                    GraphFormat.GRAPHML,
                    "GraphML",
                    "(?s)(?!.*<(!DOCTYPE )?GIFTI)<(\\?xml|graphml|!)",
                    GraphMlParser::open,
                    "graphml");
        }
    }

    /** The Graph Modelling Language. */
    public static final class Gml extends TextFormat {
        public Gml() {
            super(GraphFormat.GML, "GML", "(.*\\n){0,3}graph\\s*\\[", GmlParser::open, "gml");
        }
    }
}

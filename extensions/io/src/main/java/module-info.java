/** Reads graphs, points and signal tables from files, and writes results back in the form they came in. */
module io.graphsure.io {
    requires transitive io.graphsure.core;
    requires static transitive org.jspecify;
    requires static org.jgrapht.core;
    requires ch.randelshofer.fastdoubleparser;
    requires com.carrotsearch.hppc;
    requires com.fasterxml.jackson.core;
    requires com.github.albfernandez.juniversalchardet;
    requires java.xml;
    requires org.apache.commons.io;
    requires org.apache.commons.text;

    exports io.graphsure.io;
    exports io.graphsure.io.geometry;
    exports io.graphsure.io.option;
    exports io.graphsure.io.repair;
    exports io.graphsure.io.spi;

    uses io.graphsure.io.spi.FileFormat;

    provides io.graphsure.io.spi.FileFormat with
            io.graphsure.io.internal.array.NpyFormat,
            io.graphsure.io.internal.array.NpzFormat,
            io.graphsure.io.internal.graph.GraphFormats.Gal,
            io.graphsure.io.internal.graph.GraphFormats.Gml,
            io.graphsure.io.internal.graph.GraphFormats.GraphMl,
            io.graphsure.io.internal.graph.GraphFormats.Gwt,
            io.graphsure.io.internal.graph.GraphFormats.MatrixMarket,
            io.graphsure.io.internal.mesh.MeshFormats.Gifti,
            io.graphsure.io.internal.mesh.MeshFormats.Obj,
            io.graphsure.io.internal.mesh.MeshFormats.Off,
            io.graphsure.io.internal.mesh.MeshFormats.Ply,
            io.graphsure.io.internal.mesh.MeshFormats.Stl;
}

/** Reads GeoJSON and shapefiles, and writes GeoJSON. */
module io.graphsure.maps {
    requires io.graphsure.io;
    requires static org.jspecify;
    requires com.fasterxml.jackson.core;
    requires org.locationtech.jts;

    provides io.graphsure.io.spi.FileFormat with
            io.graphsure.maps.internal.GeoJsonFormat,
            io.graphsure.maps.internal.ShapefileFormat;
}

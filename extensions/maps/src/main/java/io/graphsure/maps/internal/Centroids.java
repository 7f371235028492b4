package io.graphsure.maps.internal;

import io.graphsure.io.geometry.Coordinates;
import java.util.List;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateFilter;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Gives each geometry one place. */
final class Centroids {
    /** Rounding carries real maps a little past the poles and the date line. */
    static final Envelope EARTH = new Envelope(-180.001, 360.001, -90.001, 90.001);

    private Centroids() {}

    /** Numbers beyond the Earth's are not degrees, whatever the file says. An empty geometry gets NaN. */
    static Coordinates of(List<Geometry> geometries, boolean mayBeDegrees) {
        boolean degrees = mayBeDegrees
                && geometries.stream().allMatch(one -> one.isEmpty() || EARTH.covers(one.getEnvelopeInternal()));
        double[] x = new double[geometries.size()];
        double[] y = new double[x.length];
        for (int i = 0; i < x.length; i++) {
            Geometry geometry = geometries.get(i);
            Coordinate centre = geometry.isEmpty()
                    ? new Coordinate(Double.NaN, Double.NaN)
                    : degrees ? onEarth(geometry) : Centroid.getCentroid(geometry);
            x[i] = centre.x;
            y[i] = centre.y;
        }
        return degrees ? Coordinates.geographic(x, y) : Coordinates.cartesian(x, y);
    }

    /** A country on both sides of the date line has its middle there, and not at Greenwich. */
    private static Coordinate onEarth(Geometry geometry) {
        Coordinate centre = Centroid.getCentroid(geometry);
        if (geometry.getEnvelopeInternal().getWidth() > 180) {
            Geometry moved = geometry.copy();
            moved.apply((CoordinateFilter) point -> point.x += point.x < 0 ? 360 : 0);
            moved.geometryChanged();
            if (moved.getEnvelopeInternal().getWidth() < 180) {
                centre = Centroid.getCentroid(moved);
                centre.x -= centre.x > 180 ? 360 : 0;
            }
        }
        return new Coordinate(centre.x, Math.max(-90, Math.min(90, centre.y)));
    }
}

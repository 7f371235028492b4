package io.graphsure.maps.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;

/** Sorts a shapefile's rings into polygons. An outer ring runs clockwise, and a hole the other way. */
final class Rings {
    private Rings() {}

    /**
     * Gives each hole to the smallest ring around it. One that lies in none was drawn the wrong way, and is a polygon.
     */
    static Geometry assemble(List<LinearRing> rings) {
        if (rings.size() == 1) {
            return polygon(rings);
        }
        List<List<LinearRing>> polygons = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        for (LinearRing ring : rings) {
            if (Orientation.isCCWArea(ring.getCoordinates())) {
                holes.add(ring);
            } else {
                polygons.add(new ArrayList<>(List.of(ring)));
            }
        }
        List<List<LinearRing>> outer = List.copyOf(polygons);
        for (LinearRing hole : holes) {
            outer.stream()
                    .filter(polygon -> surrounds(polygon.get(0), hole))
                    .min(Comparator.comparingDouble(
                            polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(polygon -> polygon.add(hole), () -> polygons.add(List.of(hole)));
        }
        return Shapes.FACTORY.buildGeometry(
                polygons.stream().map(Rings::polygon).toList());
    }

    /** A hole may touch its ring, so the first corner that is not on it decides. */
    private static boolean surrounds(LinearRing ring, LinearRing hole) {
        return ring.getEnvelopeInternal().covers(hole.getEnvelopeInternal())
                && Arrays.stream(hole.getCoordinates())
                                .mapToInt(corner -> PointLocation.locateInRing(corner, ring.getCoordinates()))
                                .filter(location -> location != Location.BOUNDARY)
                                .findFirst()
                                .orElse(Location.INTERIOR)
                        == Location.INTERIOR;
    }

    /** GeoJSON wants the opposite directions. */
    private static Polygon polygon(List<LinearRing> rings) {
        return Shapes.polygon(IntStream.range(0, rings.size())
                .mapToObj(i -> Orientation.isCCWArea(rings.get(i).getCoordinates()) == (i == 0)
                        ? rings.get(i)
                        : rings.get(i).reverse())
                .toList());
    }
}

package io.graphsure.report.internal.layout;

import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Places vertices at their coordinates. Small, distant components go in insets, as an atlas shows Hawaii. */
public final class MapLayout {
    private static final double MAINLAND_SHARE = 0.8;
    private static final int MOST_COMPONENTS = 500;
    private static final int MOST_INSETS = 5;
    private static final int INSET_WIDTH = 192;
    private static final int INSET_HEIGHT = 140;
    private static final int INSET_GAP = 12;

    // These three are fractions of the mainland's size.
    private static final double OFFSHORE = 0.05;
    private static final double SAME_INSET = 0.25;
    private static final double WORTH_INSETS = 1.3;

    private MapLayout() {}

    /** Returns the placement for coordinates in the plane or on the globe. */
    public static Placement of(Graph graph, Geometry geometry) {
        Corners corners = new Corners(geometry);
        Points given = corners.points();
        boolean globe = geometry.kind() == Geometry.Kind.GLOBE;
        UnaryOperator<Points> flatten = globe ? Projection::of : UnaryOperator.identity();
        String note = !geometry.outlines().isEmpty()
                ? "Each vertex fills its outline."
                : "Vertices lie at their " + (globe ? "longitude and latitude." : "coordinates.");
        Points flat = flatten.apply(given);
        List<Region> regions = regions(graph, flat, corners);
        if (regions.isEmpty()) {
            return corners.split(Placement.filling(flat, note));
        }
        List<Points> shapes = regions.stream()
                .map(region -> flatten.apply(given.select(corners.of(region.vertices()))))
                .toList();
        int strip = INSET_HEIGHT + INSET_GAP;
        int mainHeight = Placement.heightFor(shapes.get(0).bounds(), Placement.WIDTH - strip);
        Points all = new Points(given.count());
        Box main = new Box(0, strip, Placement.WIDTH, mainHeight).shrunkBy(Placement.MARGIN);
        shapes.get(0).fittedTo(main).copyTo(all, corners.of(regions.get(0).vertices()));
        List<Box> insets = new ArrayList<>();
        for (int i = 1; i < regions.size(); i++) {
            Box inset = new Box(
                    Placement.MARGIN + (i - 1) * (INSET_WIDTH + INSET_GAP), INSET_GAP, INSET_WIDTH, INSET_HEIGHT);
            shapes.get(i)
                    .fittedTo(inset.shrunkBy(2 * INSET_GAP))
                    .copyTo(all, corners.of(regions.get(i).vertices()));
            insets.add(inset);
        }
        return corners.split(Placement.of(
                all, mainHeight + strip, insets, note + " Distant parts are boxed, each at its own scale."));
    }

    /** Returns the placement of points on one map, without insets. */
    public static Placement whole(Geometry geometry) {
        Points given = new Points(geometry.axes().get(0), geometry.axes().get(1));
        return Placement.filling(geometry.kind() == Geometry.Kind.GLOBE ? Projection.of(given) : given, "");
    }

    /** Returns the mainland and then the insets from left to right, or nothing if one map serves as well. */
    private static List<Region> regions(Graph graph, Points flat, Corners corners) {
        int count = graph.components().count();
        if (count == 1 || count > MOST_COMPONENTS) {
            return List.of();
        }
        List<Region> components = Members.of(graph).stream()
                .map(vertices ->
                        new Region(vertices, flat.select(corners.of(vertices)).bounds()))
                .toList();
        Region largest = components.get(0);
        double size = largest.bounds().longSide();
        Region mainland = largest;
        List<Region> regions = new ArrayList<>();
        for (Region component : components.subList(1, count)) {
            if (component.bounds().gapTo(largest.bounds()) <= OFFSHORE * size) {
                mainland = mainland.with(component);
            } else {
                joinNearby(regions, component, SAME_INSET * size);
            }
        }
        if (regions.size() > MOST_INSETS
                || mainland.vertices().length < MAINLAND_SHARE * graph.vertexCount()
                || flat.bounds().longSide() <= WORTH_INSETS * mainland.bounds().longSide()) {
            return List.of();
        }
        regions.sort(Comparator.comparingDouble(region -> region.bounds().x()));
        regions.add(0, mainland);
        return regions;
    }

    private static void joinNearby(List<Region> regions, Region added, double reach) {
        List<Region> nearby = regions.stream()
                .filter(region -> region.bounds().gapTo(added.bounds()) <= reach)
                .toList();
        regions.removeAll(nearby);
        regions.add(nearby.stream().reduce(added, Region::with));
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Region(int[] vertices, Box bounds) {
        Region with(Region other) {
            int[] both = IntStream.concat(Arrays.stream(vertices), Arrays.stream(other.vertices))
                    .toArray();
            return new Region(both, bounds.union(other.bounds));
        }
    }
}

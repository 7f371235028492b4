package io.graphsure.io.internal.spatial;

import static io.graphsure.io.internal.text.Messages.remedy;

import com.carrotsearch.hppc.IntArrayList;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.numeric.KdTree;
import io.graphsure.core.numeric.NearPoints;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Joins points to their neighbours. Places on the Earth become unit vectors, whose chords are in the same order as
 * their great-circle distances.
 */
public final class NeighborGraphs {
    /** The mean radius of the Earth, in kilometres. */
    private static final int SAMPLE = 64;

    /** Once the tree must measure this share of all points for each, a scan of all pairs is faster. */
    private static final double MOST_MEASURED = 0.04;

    private final String file;
    private final Coordinates coordinates;
    private final Edges edges;
    private final Repairs repairs;
    private final int size;

    /** A power of two that keeps squared distances from overflow and underflow. */
    private final double unit;

    private final List<Group> groups;
    private int coincident;

    /** The points that may be joined to each other, and their index. */
    @SuppressWarnings("ArrayRecordComponent") // Groups are never compared.
    private record Group(int[] members, KdTree tree) {
        /** Returns the position of one of some evenly spread points. */
        int sampled(int index) {
            return (int) ((long) index * members.length / SAMPLE);
        }
    }

    /**
     * Indexes the points, for one graph.
     *
     * @param groupOfPoint keeps points with different numbers apart, unless it is null
     */
    public NeighborGraphs(
            String file, Coordinates coordinates, int @Nullable [] groupOfPoint, Edges edges, Repairs repairs) {
        this.file = file;
        this.coordinates = coordinates;
        this.edges = edges;
        this.repairs = repairs;
        size = coordinates.size();
        int dimension = coordinates.isGeographic() ? 3 : coordinates.dimension();
        if (size < 2) {
            throw Messages.error(
                    file, "a graph needs at least 2 points, but there is " + Messages.count(size, "point") + ".");
        }
        FileLimits.require(file, (long) size * dimension, FileLimits.EDGES, "coordinates");
        double[] places = new double[size * dimension];
        double largest = 0;
        for (int slot = 0; slot < places.length; slot++) {
            places[slot] = coordinates.inSpace(slot / dimension, slot % dimension);
            largest = Math.max(largest, Math.abs(places[slot]));
        }
        if (!(largest <= 1e300)) {
            throw Messages.error(file, "coordinates must be numbers no larger than 1e300, but one is " + largest + ".");
        }
        unit = coordinates.isGeographic() ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        for (int slot = 0; slot < places.length; slot++) {
            places[slot] /= unit;
        }
        groups = groupOfPoint == null
                ? List.of(new Group(IntStream.range(0, size).toArray(), new KdTree(places, dimension)))
                : split(places, dimension, groupOfPoint);
    }

    private static List<Group> split(double[] places, int dimension, int[] groupOfPoint) {
        Map<Integer, IntArrayList> members = new TreeMap<>();
        for (int point = 0; point < groupOfPoint.length; point++) {
            members.computeIfAbsent(groupOfPoint[point], group -> new IntArrayList())
                    .add(point);
        }
        return members.values().stream()
                .map(IntArrayList::toArray)
                .filter(points -> points.length > 1)
                .map(points -> {
                    double[] own = new double[dimension * points.length];
                    Arrays.setAll(own, slot -> places[dimension * points[slot / dimension] + slot % dimension]);
                    return new Group(points, new KdTree(own, dimension));
                })
                .toList();
    }

    /** Joins each point to its nearest ones, or to all others if there are fewer. */
    public Graph nearest(int count) {
        if (count >= size) {
            repairs.assume("there are only " + Messages.count(size, "point") + ", so each was joined to all others.");
        }
        if ((long) size * Math.min(count, size - 1) > FileLimits.EDGES) {
            throw tooMany(IoSettings.NEIGHBORS);
        }
        NearPoints found = NearPoints.nearest(count);
        for (Group group : groups) {
            double measured = IntStream.range(0, SAMPLE)
                    .map(i -> group.tree().search(group.sampled(i), found))
                    .average()
                    .orElseThrow();
            if (measured > MOST_MEASURED * group.members().length) {
                NearPoints[] scanned = PairScan.nearest(group.tree(), count);
                addEdges(group, position -> scanned[position], true);
            } else {
                addEdges(group, searching(group, found), true);
            }
        }
        return build(Edges.Listing.NEIGHBORS);
    }

    private Graph build(Edges.Listing listing) {
        repairs.add(
                Repair.Kind.COINCIDENT_POINTS,
                coincident,
                "point",
                "found {} at the same place as an earlier one, and joined them with weight 1.");
        return edges.build(size, listing);
    }

    private static IntFunction<NearPoints> searching(Group group, NearPoints found) {
        return position -> {
            group.tree().search(position, found);
            return found;
        };
    }

    /** Joins all points that are at most a radius apart. */
    public Graph within(double radius) {
        double reach = !coordinates.isGeographic()
                ? radius / unit
                : radius >= Math.PI * Coordinates.EARTH_RADIUS
                        ? 3
                        : 2 * StrictMath.sin(radius / Coordinates.EARTH_RADIUS / 2);
        NearPoints found = NearPoints.within(reach);
        double estimate = 0;
        for (Group group : groups) {
            for (int i = 0; i < SAMPLE; i++) {
                group.tree().search(group.sampled(i), found);
                estimate += found.size() * (group.members().length / 2.0 / SAMPLE);
            }
        }
        if (estimate > FileLimits.EDGES) {
            throw tooMany(IoSettings.RADIUS);
        }
        long added = 0;
        for (Group group : groups) {
            added += addEdges(group, searching(group, found), false);
        }
        if (added == 0) {
            throw Messages.error(
                    file,
                    "the graph has no edges, since no two points are within " + radius
                            + (coordinates.isGeographic() ? " km" : "") + ".",
                    remedy("Give {} a larger value, or use {}.", IoSettings.RADIUS, IoSettings.NEIGHBORS));
        }
        return build(Edges.Listing.UNDIRECTED);
    }

    private InvalidInputException tooMany(IoSettings setting) {
        return Messages.error(
                file,
                "the graph would have more than " + Messages.count(FileLimits.EDGES, "edge") + ", which is the limit.",
                remedy("Give {} a smaller value.", setting));
    }

    private long addEdges(Group group, IntFunction<NearPoints> around, boolean bothWays) {
        long added = 0;
        int[] members = group.members();
        for (int position = 0; position < members.length; position++) {
            IoFailures.checkInterrupt();
            NearPoints found = around.apply(position);
            int point = group.tree().point(position);
            boolean onEarlier = false;
            for (int i = 0; i < found.size(); i++) {
                onEarlier |= found.distance(i) == 0 && found.point(i) < point;
                if (bothWays || point < found.point(i)) {
                    edges.add(members[point], members[found.point(i)], toDistance(found.distance(i)));
                    added++;
                }
            }
            coincident += onEarlier ? 1 : 0;
        }
        return added;
    }

    private double toDistance(double chord) {
        return coordinates.isGeographic()
                ? 2 * Coordinates.EARTH_RADIUS * StrictMath.asin(Math.min(1, chord / 2))
                : chord * unit;
    }
}

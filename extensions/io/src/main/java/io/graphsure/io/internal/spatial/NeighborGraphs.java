package io.graphsure.io.internal.spatial;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.internal.graph.Edges;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Joins points to their neighbours. Places on the Earth become unit vectors, whose chords are in the same order as
 * their great-circle distances.
 */
public final class NeighborGraphs {
    /** The mean radius of the Earth, in kilometres. */
    private static final double EARTH_RADIUS = 6371.0088;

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

    private final KdTree tree;

    /** Indexes the points, for one graph. */
    public NeighborGraphs(String file, Coordinates coordinates, Edges edges, Repairs repairs) {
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
            places[slot] = embed(slot / dimension, slot % dimension);
            largest = Math.max(largest, Math.abs(places[slot]));
        }
        if (!(largest <= 1e300)) {
            throw Messages.error(file, "coordinates must be numbers no larger than 1e300, but one is " + largest + ".");
        }
        unit = coordinates.isGeographic() ? 1 : Math.scalb(1.0, Math.getExponent(largest));
        for (int slot = 0; slot < places.length; slot++) {
            places[slot] /= unit;
        }
        tree = new KdTree(places, dimension);
    }

    private double embed(int point, int axis) {
        if (!coordinates.isGeographic()) {
            return coordinates.get(point, axis);
        }
        double longitude = Math.toRadians(coordinates.get(point, 0));
        double latitude = Math.toRadians(coordinates.get(point, 1));
        if (axis == 2) {
            return StrictMath.sin(latitude);
        }
        return StrictMath.cos(latitude) * (axis == 0 ? StrictMath.cos(longitude) : StrictMath.sin(longitude));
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
        double measured = IntStream.range(0, SAMPLE)
                .map(i -> tree.search((int) ((long) i * size / SAMPLE), found))
                .average()
                .orElseThrow();
        if (measured > MOST_MEASURED * size) {
            NearPoints[] scanned = PairScan.nearest(tree, count);
            addEdges(position -> scanned[position], true);
        } else {
            addEdges(searching(found), true);
        }
        return edges.build(size, Edges.Listing.NEIGHBORS);
    }

    private IntFunction<NearPoints> searching(NearPoints found) {
        return position -> {
            tree.search(position, found);
            return found;
        };
    }

    /** Joins all points that are at most a radius apart. */
    public Graph within(double radius) {
        double reach = !coordinates.isGeographic()
                ? radius / unit
                : radius >= Math.PI * EARTH_RADIUS ? 3 : 2 * StrictMath.sin(radius / EARTH_RADIUS / 2);
        NearPoints found = NearPoints.within(reach);
        double estimate = 0;
        for (int i = 0; i < SAMPLE; i++) {
            tree.search((int) ((long) i * size / SAMPLE), found);
            estimate += found.size() * (size / 2.0 / SAMPLE);
        }
        if (estimate > FileLimits.EDGES) {
            throw tooMany(IoSettings.RADIUS);
        }
        if (addEdges(searching(found), false) == 0) {
            throw Messages.error(
                    file,
                    "the graph has no edges, since no two points are within " + radius
                            + (coordinates.isGeographic() ? " km" : "") + ".",
                    remedy("Give {} a larger value, or use {}.", IoSettings.RADIUS, IoSettings.NEIGHBORS));
        }
        return edges.build(size, Edges.Listing.UNDIRECTED);
    }

    private InvalidInputException tooMany(IoSettings setting) {
        return Messages.error(
                file,
                "the graph would have more than " + Messages.count(FileLimits.EDGES, "edge") + ", which is the limit.",
                remedy("Give {} a smaller value.", setting));
    }

    private long addEdges(IntFunction<NearPoints> around, boolean bothWays) {
        long added = 0;
        int coincident = 0;
        for (int position = 0; position < size; position++) {
            IoFailures.checkInterrupt();
            NearPoints found = around.apply(position);
            int point = tree.point(position);
            boolean onEarlier = false;
            for (int i = 0; i < found.size(); i++) {
                onEarlier |= found.distance(i) == 0 && found.point(i) < point;
                if (bothWays || point < found.point(i)) {
                    edges.add(point, found.point(i), toDistance(found.distance(i)));
                    added++;
                }
            }
            coincident += onEarlier ? 1 : 0;
        }
        repairs.add(
                Repair.Kind.COINCIDENT_POINTS,
                coincident,
                "point",
                "found {} at the same place as an earlier one, and joined them with weight 1.");
        return added;
    }

    private double toDistance(double chord) {
        return coordinates.isGeographic() ? 2 * EARTH_RADIUS * StrictMath.asin(Math.min(1, chord / 2)) : chord * unit;
    }
}

package io.graphsure.io.internal.spatial;

import io.graphsure.core.numeric.KdTree;
import io.graphsure.core.numeric.NearPoints;
import io.graphsure.io.internal.storage.IoFailures;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the nearest neighbours of a tree's points by going through all pairs, for dimensions so high that the tree
 * prunes little. Blocked products of floats give a lower bound on each distance, and only the few pairs that pass it
 * are measured exactly. So the neighbours are the tree's.
 */
final class PairScan {
    /** Four axes and the sums of four queries, each this long, stay in the first-level cache. */
    private static final int TILE = 1024;

    private static final int AT_ONCE = 4;

    /** Covers what the products of floats lose to underflow. */
    private static final float SLACK = 1e-30f;

    private final KdTree tree;
    private final NearPoints[] found;

    /** The centred coordinates, by tile, axis and point. Axes of zeros pad their number. */
    private final float[][][] tiles;

    /** Each point's squared length, less all that rounding may add to a squared distance on its account. */
    private final float[][] lengths;

    /** The squared distance that each point's farthest neighbour has so far, rounded up. */
    private final float[] reaches;

    private PairScan(KdTree tree, int count) {
        this.tree = tree;
        int size = tree.size();
        found = Stream.generate(() -> NearPoints.nearest(count)).limit(size).toArray(NearPoints[]::new);
        tiles = new float[(size + TILE - 1) / TILE][(tree.dimension() + AT_ONCE - 1) / AT_ONCE * AT_ONCE][TILE];
        lengths = new float[tiles.length][TILE];
        reaches = new float[size];
        Arrays.fill(reaches, Float.POSITIVE_INFINITY);
        double[] center = new double[tree.dimension()];
        Arrays.setAll(
                center,
                axis -> IntStream.range(0, size)
                        .mapToDouble(position -> tree.coordinate(position, axis))
                        .average()
                        .orElseThrow());
        double kept = 1 - (2 * center.length + 16) * Math.ulp(1f);
        for (int position = 0; position < size; position++) {
            double length = 0;
            for (int axis = 0; axis < center.length; axis++) {
                double value = tree.coordinate(position, axis) - center[axis];
                tiles[position / TILE][axis][position % TILE] = (float) value;
                length += value * value;
            }
            lengths[position / TILE][position % TILE] = (float) (kept * length) - SLACK;
        }
    }

    /** Returns the nearest points to the one at each position of a tree. */
    static NearPoints[] nearest(KdTree tree, int count) {
        PairScan scan = new PairScan(tree, count);
        float[][] sums = new float[AT_ONCE][TILE];
        // Tiles that are close in the tree go first, which shortens the reaches early.
        for (int apart = 0; apart < scan.tiles.length; apart++) {
            for (int tile = apart; tile < scan.tiles.length; tile++) {
                IoFailures.checkInterrupt();
                int end = Math.min(tree.size(), (tile - apart + 1) * TILE);
                for (int first = (tile - apart) * TILE; first < end; first += AT_ONCE) {
                    scan.multiply(first, tile, sums);
                    for (int query = first; query < Math.min(end, first + AT_ONCE); query++) {
                        scan.offerClose(query, tile, sums[query - first]);
                    }
                }
            }
        }
        return scan.found;
    }

    /** Sets the sums to |b|^2 - 2 a b, for a few queries a and every b of a tile. */
    private void multiply(int firstQuery, int tile, float[][] sums) {
        for (float[] sum : sums) {
            System.arraycopy(lengths[tile], 0, sum, 0, TILE);
        }
        for (int axis = 0; axis < tiles[tile].length; axis += AT_ONCE) {
            for (int i = 0; i < AT_ONCE; i++) {
                addFourAxes(tiles[firstQuery / TILE], firstQuery % TILE + i, tiles[tile], axis, sums[i]);
            }
        }
    }

    private static void addFourAxes(float[][] queries, int query, float[][] others, int axis, float[] sum) {
        float a = -2 * queries[axis][query];
        float b = -2 * queries[axis + 1][query];
        float c = -2 * queries[axis + 2][query];
        float d = -2 * queries[axis + 3][query];
        float[] first = others[axis];
        float[] second = others[axis + 1];
        float[] third = others[axis + 2];
        float[] fourth = others[axis + 3];
        for (int i = 0; i < TILE; i++) {
            sum[i] += (a * first[i] + b * second[i]) + (c * third[i] + d * fourth[i]);
        }
    }

    private void offerClose(int query, int tile, float[] sums) {
        float length = lengths[query / TILE][query % TILE];
        int start = tile * TILE;
        int end = Math.min(reaches.length, start + TILE);
        for (int other = nextClose(query, Math.max(start, query + 1), end, start, length, sums);
                other < end;
                other = nextClose(query, other + 1, end, start, length, sums)) {
            double squaredDistance = tree.squaredDistance(query, other);
            offer(query, other, squaredDistance);
            offer(other, query, squaredDistance);
        }
    }

    private int nextClose(int query, int from, int end, int start, float length, float[] sums) {
        float reach = reaches[query];
        for (int other = from; other < end; other++) {
            float least = sums[other - start] + length;
            if (least <= reach || least <= reaches[other]) {
                return other;
            }
        }
        return end;
    }

    private void offer(int position, int other, double squaredDistance) {
        found[position].offer(squaredDistance, tree.point(other));
        reaches[position] = Math.nextUp((float) found[position].squaredReach());
    }
}

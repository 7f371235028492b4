package io.graphsure.core.numeric;

import io.graphsure.core.execution.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A k-d tree for finding near points. Building takes O(n log n) time. Equal distances are ordered
 * by the points' numbers, and subtrees are pruned by that order too, so that many coincident points cost no more than
 * distinct ones. Threads may share it.
 */
public final class KdTree {
    private static final int LEAF = 12;

    private final int dimension;

    /** The points in tree order, row by row, and the number that each had. */
    private final double[] places;

    private final int[] points;

    /** For each node in heap order: the axis and value that split it, and its lowest point number. */
    private final int[] splitAxes;

    private final double[] splitValues;
    private final int[] lowestPoints;
    private final SplittableRandom pivots = new SplittableRandom(0);

    /** Takes over the places, which hold one point after another. */
    public KdTree(double[] places, int dimension) {
        this.places = places;
        this.dimension = dimension;
        points = new int[places.length / dimension];
        Arrays.setAll(points, point -> point);
        int nodes = 4 * Integer.highestOneBit(points.length / LEAF + 1);
        splitAxes = new int[nodes];
        splitValues = new double[nodes];
        lowestPoints = new int[nodes];
        build(1, 0, points.length);
    }

    /** Returns the point at a position of the tree. Neighbouring positions are near each other. */
    public int point(int position) {
        return points[position];
    }

    /** Returns the number of points. */
    public int size() {
        return points.length;
    }

    /** Returns the number of axes. */
    public int dimension() {
        return dimension;
    }

    /** Returns one coordinate of the point at a position. */
    public double coordinate(int position, int axis) {
        return places[position * dimension + axis];
    }

    private void build(int node, int from, int to) {
        if (to - from <= LEAF) {
            lowestPoints[node] = Integer.MAX_VALUE;
            for (int position = from; position < to; position++) {
                lowestPoints[node] = Math.min(lowestPoints[node], points[position]);
            }
            return;
        }
        Workers.checkInterrupt();
        int axis = widestAxis(from, to);
        int middle = (from + to) >>> 1;
        select(from, to - 1, middle, axis);
        splitAxes[node] = axis;
        splitValues[node] = places[middle * dimension + axis];
        build(2 * node, from, middle);
        build(2 * node + 1, middle, to);
        lowestPoints[node] = Math.min(lowestPoints[2 * node], lowestPoints[2 * node + 1]);
    }

    private int widestAxis(int from, int to) {
        int widest = 0;
        double widestSpread = -1;
        for (int axis = 0; axis < dimension; axis++) {
            double least = Double.POSITIVE_INFINITY;
            double most = Double.NEGATIVE_INFINITY;
            for (int position = from; position < to; position++) {
                double value = places[position * dimension + axis];
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
            if (most - least > widestSpread) {
                widestSpread = most - least;
                widest = axis;
            }
        }
        return widest;
    }

    /** Hoare's selection between two inclusive bounds. */
    private void select(int first, int last, int rank, int axis) {
        int low = first;
        int high = last;
        while (low < high) {
            int pivot = pivots.nextInt(low, high + 1);
            double value = places[pivot * dimension + axis];
            int point = points[pivot];
            int left = low;
            int right = high;
            while (left <= right) {
                while (precedes(places[left * dimension + axis], points[left], value, point)) {
                    left++;
                }
                while (precedes(value, point, places[right * dimension + axis], points[right])) {
                    right--;
                }
                if (left <= right) {
                    swap(left++, right--);
                }
            }
            low = right < rank ? left : low;
            high = rank < left ? right : high;
        }
    }

    static boolean precedes(double value, int point, double otherValue, int otherPoint) {
        return value < otherValue || (value == otherValue && point < otherPoint);
    }

    private void swap(int a, int b) {
        int point = points[a];
        points[a] = points[b];
        points[b] = point;
        for (int axis = 0; axis < dimension; axis++) {
            double value = places[a * dimension + axis];
            places[a * dimension + axis] = places[b * dimension + axis];
            places[b * dimension + axis] = value;
        }
    }

    /** Offers a collector every other point that it may want, around the point at a position. Returns how many. */
    public int search(int position, NearPoints found) {
        found.clear();
        return search(1, 0, points.length, new Query(places, position * dimension, position), 0, found);
    }

    /** Returns the numbers of so many points, or of all, from the nearest to a place outwards. */
    public int[] nearest(double[] place, int count) {
        NearPoints found = NearPoints.nearest(count);
        search(1, 0, points.length, new Query(place, 0, -1), 0, found);
        return IntStream.range(0, found.size()).map(found::point).toArray();
    }

    private int search(int node, int from, int to, Query query, double bound, NearPoints found) {
        if (!found.wants(bound, lowestPoints[node])) {
            return 0;
        }
        if (to - from <= LEAF) {
            for (int position = from; position < to; position++) {
                if (position != query.position) {
                    found.offer(squaredDistance(query.places, query.start, position), points[position]);
                }
            }
            return to - from;
        }
        int middle = (from + to) >>> 1;
        double gap = query.places[query.start + splitAxes[node]] - splitValues[node];
        double farBound = Math.max(bound, gap * gap);
        return gap <= 0
                ? search(2 * node, from, middle, query, bound, found)
                        + search(2 * node + 1, middle, to, query, farBound, found)
                : search(2 * node + 1, middle, to, query, bound, found)
                        + search(2 * node, from, middle, query, farBound, found);
    }

    /** Returns the squared distance between the points at two positions. */
    public double squaredDistance(int a, int b) {
        return squaredDistance(places, a * dimension, b);
    }

    private double squaredDistance(double[] from, int start, int b) {
        double sum = 0;
        for (int axis = 0; axis < dimension; axis++) {
            double difference = from[start + axis] - places[b * dimension + axis];
            sum += difference * difference;
        }
        return sum;
    }

    /** A place within an array, and its position if it is one of the tree's own points. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Query(double[] places, int start, int position) {}
}

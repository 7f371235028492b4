package io.graphsure.core.numeric;

import java.util.Arrays;

/** The points that a search has found: the nearest few in order, or else all within a radius in any order. */
public final class NearPoints {
    private final int most;
    private final double squaredRadius;
    private double[] squaredDistances = new double[16];
    private int[] points = new int[16];
    private int size;

    private NearPoints(int most, double squaredRadius) {
        this.most = most;
        this.squaredRadius = squaredRadius;
    }

    /** Collects so many of the nearest points. */
    public static NearPoints nearest(int count) {
        return new NearPoints(count, Double.POSITIVE_INFINITY);
    }

    /** Collects the points within a radius. */
    public static NearPoints within(double radius) {
        return new NearPoints(Integer.MAX_VALUE, radius * radius);
    }

    void clear() {
        size = 0;
    }

    boolean wants(double squaredDistance, int point) {
        return size < most
                ? squaredDistance <= squaredRadius
                : KdTree.precedes(squaredDistance, point, squaredDistances[size - 1], points[size - 1]);
    }

    /** Takes a point, if it is wanted. */
    public void offer(double squaredDistance, int point) {
        if (!wants(squaredDistance, point)) {
            return;
        }
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
            squaredDistances = Arrays.copyOf(squaredDistances, 2 * size);
        }
        int slot = size < most ? size++ : size - 1;
        while (most < Integer.MAX_VALUE
                && slot > 0
                && KdTree.precedes(squaredDistance, point, squaredDistances[slot - 1], points[slot - 1])) {
            squaredDistances[slot] = squaredDistances[slot - 1];
            points[slot] = points[slot - 1];
            slot--;
        }
        squaredDistances[slot] = squaredDistance;
        points[slot] = point;
    }

    /** Returns the squared distance beyond which no point is wanted. */
    public double squaredReach() {
        return size < most ? squaredRadius : squaredDistances[size - 1];
    }

    /** Returns how many points were found. */
    public int size() {
        return size;
    }

    /** Returns the number of one of them. */
    public int point(int index) {
        return points[index];
    }

    /** Returns the distance of one of them. */
    public double distance(int index) {
        return Math.sqrt(squaredDistances[index]);
    }
}

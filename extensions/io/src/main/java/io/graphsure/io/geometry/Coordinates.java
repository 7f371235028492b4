package io.graphsure.io.geometry;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Arrays;

/** The place of each vertex. Immutable. A vertex whose place is unknown has NaN on every axis. */
public final class Coordinates {
    /** The Earth's mean radius, in kilometres. */
    public static final double EARTH_RADIUS = 6371.0088;

    private final double[][] axes;
    private final boolean geographic;

    private Coordinates(double[][] axes, boolean geographic) {
        this.axes = new double[axes.length][];
        for (int axis = 0; axis < axes.length; axis++) {
            if (axes[axis].length != axes[0].length) {
                throw new InvalidInputException("Every axis needs one value for each point, but the first has "
                        + axes[0].length + " and another has " + axes[axis].length + ".");
            }
            this.axes[axis] = axes[axis].clone();
        }
        this.geographic = geographic;
    }

    /** Returns points in space, from one array for each axis. The arrays are copied. */
    public static Coordinates cartesian(double[]... axes) {
        if (axes.length == 0) {
            throw new InvalidInputException("Coordinates need at least one axis, but got none.");
        }
        return new Coordinates(axes, false);
    }

    /**
     * Returns points on the Earth, in degrees. The arrays are copied.
     *
     * @throws InvalidInputException if a latitude is beyond a pole, as when the arrays are swapped
     */
    public static Coordinates geographic(double[] longitudes, double[] latitudes) {
        for (double latitude : latitudes) {
            if (Math.abs(latitude) > 90) {
                throw new InvalidInputException("A latitude must be from -90 to 90, but was " + latitude + ".");
            }
        }
        return new Coordinates(new double[][] {longitudes, latitudes}, true);
    }

    /** Returns the number of points. */
    public int size() {
        return axes[0].length;
    }

    /** Returns the number of axes. */
    public int dimension() {
        return axes.length;
    }

    /** Returns whether axis 0 is the longitude and axis 1 the latitude, in degrees. */
    public boolean isGeographic() {
        return geographic;
    }

    /** Returns one coordinate of one point. */
    public double get(int point, int axis) {
        return axes[axis][point];
    }

    /**
     * Returns one Cartesian coordinate of one point. The Earth is a sphere of radius 1 with three axes, so that no
     * meridian is special.
     */
    public double inSpace(int point, int axis) {
        if (!geographic) {
            return get(point, axis);
        }
        double longitude = Math.toRadians(get(point, 0));
        double latitude = Math.toRadians(get(point, 1));
        if (axis == 2) {
            return StrictMath.sin(latitude);
        }
        return StrictMath.cos(latitude) * (axis == 0 ? StrictMath.cos(longitude) : StrictMath.sin(longitude));
    }

    /** Returns the points with these numbers, in this order. The number -1 gives a point whose place is unknown. */
    public Coordinates select(int[] points) {
        double[][] selected = new double[axes.length][];
        Arrays.setAll(
                selected,
                axis -> Arrays.stream(points)
                        .mapToDouble(point -> point < 0 ? Double.NaN : axes[axis][point])
                        .toArray());
        return new Coordinates(selected, geographic);
    }

    /** Returns one coordinate of all points, as a new array. */
    public double[] axis(int axis) {
        return axes[axis].clone();
    }
}

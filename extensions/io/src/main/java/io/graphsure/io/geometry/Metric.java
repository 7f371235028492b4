package io.graphsure.io.geometry;

/** How the distance between points is measured: the flag {@code --metric}. */
public enum Metric {
    /** Great-circle for columns named as latitude and longitude, and otherwise Euclidean. */
    AUTO,
    /** Along a straight line, in the unit of the coordinates. */
    EUCLIDEAN,
    /** Along the Earth, in kilometres. Columns with other names are taken as longitude, then latitude, in degrees. */
    GREAT_CIRCLE
}

package io.graphsure.report.internal.layout;

/** A rectangle, by its least corner and its size. */
public record Box(double x, double y, double width, double height) {
    double longSide() {
        return Math.max(width, height);
    }

    Box shrunkBy(double margin) {
        return new Box(x + margin, y + margin, width - 2 * margin, height - 2 * margin);
    }

    Box union(Box other) {
        double left = Math.min(x, other.x);
        double low = Math.min(y, other.y);
        return new Box(
                left,
                low,
                Math.max(x + width, other.x + other.width) - left,
                Math.max(y + height, other.y + other.height) - low);
    }

    /** Returns the distance between two boxes, which is 0 if they meet. */
    double gapTo(Box other) {
        Box both = union(other);
        return Math.hypot(
                Math.max(0, both.width - width - other.width), Math.max(0, both.height - height - other.height));
    }
}

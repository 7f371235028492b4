package io.graphsure.report.internal.layout;

import java.util.Arrays;
import java.util.List;

/** Looks at points in space from a little above and to one side of their broadest face. */
public final class Camera {
    private static final double TURN = Math.toRadians(25);
    private static final double TILT = Math.toRadians(20);

    private final double[] center;
    private final double size;
    private final double[][] directions;

    /** Aims at points, which are given as x, y and z. */
    public Camera(List<double[]> axes) {
        center = axes.stream()
                .mapToDouble(axis -> Arrays.stream(axis).average().orElse(0))
                .toArray();
        size = Math.max(
                Double.MIN_NORMAL,
                Math.max(
                        new Points(axes.get(0), axes.get(1)).bounds().longSide(),
                        new Points(axes.get(1), axes.get(2)).bounds().longSide()));
        directions = MainDirections.of(normalized(axes), 3);
        // The cross product keeps the view from being a mirror image.
        directions[2] = cross(directions[0], directions[1]);
        rotate(0, 2, TURN);
        rotate(2, 1, TILT);
    }

    /** Returns the points' coordinates to the right, upwards and towards the viewer. */
    public List<double[]> view(List<double[]> axes) {
        float[][] columns = normalized(axes);
        return Arrays.stream(directions)
                .map(direction -> MainDirections.project(columns, direction))
                .toList();
    }

    /** Places points that {@link #view} gave, in the frame that the reference points fill. */
    public static Placement place(List<double[]> viewed, List<double[]> reference) {
        Box frame = new Points(reference.get(0), reference.get(1)).bounds();
        return Placement.filling(new Points(viewed.get(0), viewed.get(1)), frame, "The shape is seen from one side.");
    }

    /** Returns the cross product of two vectors. */
    public static double[] cross(double[] a, double[] b) {
        return new double[] {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
    }

    private float[][] normalized(List<double[]> axes) {
        float[][] columns = new float[3][axes.get(0).length];
        for (int c = 0; c < 3; c++) {
            double[] axis = axes.get(c);
            for (int v = 0; v < axis.length; v++) {
                columns[c][v] = (float) ((axis[v] - center[c]) / size);
            }
        }
        return columns;
    }

    private void rotate(int from, int to, double angle) {
        Points turned = new Points(directions[from], directions[to]).rotated(angle);
        directions[from] = turned.x();
        directions[to] = turned.y();
    }
}

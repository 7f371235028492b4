package io.graphsure.core.internal.numeric.kernel;

/** The step in plain Java, unrolled over four vectors. */
final class PlainStep implements ChebyshevStep {
    static final PlainStep INSTANCE = new PlainStep();

    private PlainStep() {}

    @Override
    public String name() {
        return "plain";
    }

    @Override
    public void apply(
            SparseMatrix matrix,
            int width,
            double[] current,
            double[] previous,
            double[] next,
            boolean add,
            int fromRow,
            int toRow) {
        if (width == 1) {
            single(matrix, current, previous, next, add, fromRow, toRow);
            return;
        }
        int[] columns = matrix.columns;
        double[] values = matrix.values;
        double scale = matrix.scale;
        for (int row = fromRow; row < toRow; row++) {
            double diagonal = matrix.diagonal[row];
            for (int lane = 0; lane < width; lane += 4) {
                double a = 0;
                double b = 0;
                double c = 0;
                double d = 0;
                for (int entry = matrix.rowStarts[row], end = matrix.rowStarts[row + 1]; entry < end; entry++) {
                    double value = values == null ? 1 : values[entry];
                    int at = columns[entry] * width + lane;
                    a += value * current[at];
                    b += value * current[at + 1];
                    c += value * current[at + 2];
                    d += value * current[at + 3];
                }
                int at = row * width + lane;
                store(next, at, add, scale * a + diagonal * current[at] - previous[at]);
                store(next, at + 1, add, scale * b + diagonal * current[at + 1] - previous[at + 1]);
                store(next, at + 2, add, scale * c + diagonal * current[at + 2] - previous[at + 2]);
                store(next, at + 3, add, scale * d + diagonal * current[at + 3] - previous[at + 3]);
            }
        }
    }

    private static void single(
            SparseMatrix matrix,
            double[] current,
            double[] previous,
            double[] next,
            boolean add,
            int fromRow,
            int toRow) {
        int[] starts = matrix.rowStarts;
        int[] columns = matrix.columns;
        double[] values = matrix.values;
        double[] diagonal = matrix.diagonal;
        double scale = matrix.scale;
        for (int row = fromRow; row < toRow; row++) {
            double sum = values == null
                    ? sum(columns, current, starts[row], starts[row + 1])
                    : weightedSum(columns, values, current, starts[row], starts[row + 1]);
            store(next, row, add, scale * sum + diagonal[row] * current[row] - previous[row]);
        }
    }

    /** Most rows are too short to repay the set-up of a loop, so their first entries are taken without one. */
    private static double sum(int[] columns, double[] x, int from, int to) {
        double sum = 0;
        int entry = from;
        if (to - from >= 4) {
            sum = sum + x[columns[entry]] + x[columns[entry + 1]] + x[columns[entry + 2]] + x[columns[entry + 3]];
            entry += 4;
        }
        for (; entry < to; entry++) {
            sum += x[columns[entry]];
        }
        return sum;
    }

    private static double weightedSum(int[] columns, double[] values, double[] x, int from, int to) {
        double sum = 0;
        int entry = from;
        if (to - from >= 4) {
            sum = sum
                    + values[entry] * x[columns[entry]]
                    + values[entry + 1] * x[columns[entry + 1]]
                    + values[entry + 2] * x[columns[entry + 2]]
                    + values[entry + 3] * x[columns[entry + 3]];
            entry += 4;
        }
        for (; entry < to; entry++) {
            sum += values[entry] * x[columns[entry]];
        }
        return sum;
    }

    private static void store(double[] next, int at, boolean add, double value) {
        next[at] = add ? value + next[at] : value;
    }
}

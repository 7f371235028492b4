package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A gap filler that works on one tile of a table at a time, so that its cost grows in proportion to the table. */
abstract class TileFiller implements GapFiller {
    /** From this ratio of the mean to the median on, values are filled on the scale of their roots. */
    private static final double SKEW = 1.2;

    private static final int MOST_SAMPLED = 500;

    /** Smaller counts are mostly chance, and their own family predicts them better. */
    private static final double LARGE_COUNTS = 10;

    @Override
    public boolean suits(Problem problem) {
        return problem.isTable()
                && (problem.showsFills() || servesAsStandIn())
                && (problem.isOf(Family.GAUSSIAN)
                        || (problem.isOf(Counts.FAMILY)
                                && Rows.total(problem.cells().columns())
                                        > LARGE_COUNTS
                                                * problem.cells().times()
                                                * problem.cells().vertexCount()));
    }

    /** Returns whether it runs even if its fills only stand in for bad readings, and are never shown. */
    boolean servesAsStandIn() {
        return false;
    }

    /** Returns how a problem's tiles are filled. */
    abstract Method methodFor(Problem problem);

    Tiling tiling(Problem problem) {
        return Tiling.of(problem.engine(), problem.cells().times());
    }

    @Override
    public final List<double[]> fill(Problem problem) {
        Cells cells = problem.cells();
        List<Tile> tiles = tiling(problem).all().stream()
                .filter(tile -> tile.hasGaps(cells))
                .toList();
        Method method = isSkewed(problem.readings()) && !problem.isRescaled()
                ? onRoots(methodFor(problem))
                : methodFor(problem);
        int[] counter = {0};
        double[][] places =
                cells.filledWith(cells.inGaps((t, v) -> counter[0]++)).columns();
        List<double[]> fills = new ArrayList<>();
        problem.engine().workers().forEach(tiles.size(), i -> {
            Tile tile = tiles.get(i);
            double[][] start = tile.cut(cells.columns());
            boolean[][] gaps = tile.gaps(cells);
            Tile.CellTest isGap = (t, v) -> !cells.isObserved(t, v);
            double[] own = tile.pick(tile.cut(places), isGap);
            List<double[][]> filled = method.fill(start, gaps, tile.patch().nearness());
            synchronized (fills) {
                for (int k = 0; k < filled.size(); k++) {
                    if (k == fills.size()) {
                        fills.add(new double[counter[0]]);
                    }
                    double[] values = tile.pick(keepingEmptyRows(filled.get(k), start, gaps), isGap);
                    for (int gap = 0; gap < own.length; gap++) {
                        fills.get(k)[(int) own[gap]] = values[gap];
                    }
                }
            }
        });
        return fills;
    }

    /** High readings of a positive, skewed quantity vary more, and would decide all that is learned. */
    private static boolean isSkewed(Readings readings) {
        int stride = 1 + readings.size() / MOST_SAMPLED;
        double[] values = IntStream.range(0, readings.size())
                .filter(t -> t % stride == 0)
                .mapToObj(readings::column)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        return IntStream.range(0, readings.size())
                        .allMatch(t -> Arrays.stream(readings.column(t)).noneMatch(value -> value < 0))
                && Arrays.stream(values).average().orElse(0) > SKEW * Scatter.median(values);
    }

    private static Method onRoots(Method method) {
        return (start, gaps, nearness) ->
                method.fill(Matrices.map(start, count -> Math.sqrt(Math.max(0, count))), gaps, nearness).stream()
                        .map(fill -> Matrices.map(fill, root -> root * Math.max(0, root)))
                        .toList();
    }

    /** Only the graph can tell about a vertex that was never observed. */
    private static double[][] keepingEmptyRows(double[][] fill, double[][] start, boolean[][] gaps) {
        return IntStream.range(0, fill.length)
                .mapToObj(v -> IntStream.range(0, gaps[v].length).allMatch(t -> gaps[v][t]) ? start[v] : fill[v])
                .toArray(double[][]::new);
    }

    /** Fills one tile. */
    interface Method {
        /**
         * Returns the fills, whose number depends on the number of the tile's columns alone.
         *
         * @param start the tile as it is filled so far, with a row for each vertex
         * @param nearness correlations by the graph alone
         */
        List<double[][]> fill(double[][] start, boolean[][] gaps, double[][] nearness);
    }
}

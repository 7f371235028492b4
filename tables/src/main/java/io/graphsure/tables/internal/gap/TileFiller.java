package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.GapFiller;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.spectral.FourierBasis;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.tile.Tile;
import io.graphsure.tables.internal.tile.Tiling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A gap filler that works on one tile of a table at a time, so that its cost grows in proportion to the table. */
abstract class TileFiller implements GapFiller {
    /** How far correlations reach, in units of a typical step on the graph. */
    private static final double HEAT = 6;

    @Override
    public boolean suits(Problem problem) {
        return problem.isOf(Family.GAUSSIAN) && problem.isTable();
    }

    /**
     * Returns the fills of one tile, whose number depends on the number of its columns alone.
     *
     * @param start the tile as it is filled so far, with a row for each vertex
     * @param nearness correlations by the graph alone
     */
    abstract List<double[][]> fill(double[][] start, boolean[][] gaps, double[][] nearness);

    @Override
    public final List<double[]> fill(Problem problem) {
        Cells cells = problem.cells();
        List<Tile> tiles = Tiling.of(problem.engine(), cells.times()).all().stream()
                .filter(tile -> tile.hasGaps(cells))
                .toList();
        int[] counter = {0};
        double[][] places =
                cells.filledWith(cells.inGaps((t, v) -> counter[0]++)).columns();
        List<double[]> fills = new ArrayList<>();
        problem.engine().workers().forEach(tiles.size(), i -> {
            Tile tile = tiles.get(i);
            double[][] start = tile.cut(cells.columns());
            boolean[][] gaps = tile.gaps(cells);
            Tile.CellTest isGap = (t, v) -> !cells.isObserved(t, v);
            double[] own = tile.pick(tile.cut(places), isGap).toArray();
            List<double[][]> filled = fill(start, gaps, nearness(tile.patch().engine()));
            synchronized (fills) {
                for (int k = 0; k < filled.size(); k++) {
                    if (k == fills.size()) {
                        fills.add(new double[counter[0]]);
                    }
                    double[] values = tile.pick(keepingEmptyRows(filled.get(k), start, gaps), isGap)
                            .toArray();
                    for (int gap = 0; gap < own.length; gap++) {
                        fills.get(k)[(int) own[gap]] = values[gap];
                    }
                }
            }
        });
        return fills;
    }

    /** Returns the heat kernel with a unit diagonal. Damping a covariance by it keeps that positive definite. */
    private static double[][] nearness(SpectralEngine engine) {
        double time = HEAT / engine.spectrum().quantile(0.5);
        FourierBasis basis = engine.fourier();
        double[] eigenvalues = basis.eigenvalues();
        double[][] modes = new double[eigenvalues.length][];
        for (int l = 0; l < modes.length; l++) {
            modes[l] = basis.eigenvector(l);
            Rows.scale(modes[l], StrictMath.exp(-Math.min(30, time * eigenvalues[l] / 2)));
        }
        double[][] atoms = Matrices.transpose(modes);
        for (double[] atom : atoms) {
            Rows.scale(atom, 1 / Math.sqrt(Rows.dot(atom, atom)));
        }
        return Matrices.covariance(atoms, 1);
    }

    /** Only the graph can tell about a vertex that was never observed. */
    private static double[][] keepingEmptyRows(double[][] fill, double[][] start, boolean[][] gaps) {
        return IntStream.range(0, fill.length)
                .mapToObj(v -> IntStream.range(0, gaps[v].length).allMatch(t -> gaps[v][t]) ? start[v] : fill[v])
                .toArray(double[][]::new);
    }
}

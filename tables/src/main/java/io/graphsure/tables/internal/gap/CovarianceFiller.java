package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.tables.internal.dense.Matrices;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Fills from each vertex's own times, and from the {@linkplain CovarianceFill other vertices} at the same time. */
public final class CovarianceFiller extends TileFiller {
    /** From much regularisation to little. Each starts from the fill before it, which a small ridge could not leave. */
    private static final List<Stage> STAGES = List.of(
            new Stage(0.2, 0.6, 2),
            new Stage(0.03, 0.3, 3),
            new Stage(0.01, 0.03, 2),
            new Stage(0.02, 0, 3),
            new Stage(0.002, 0, 2),
            new Stage(1e-4, 0, 3));

    /** With fewer columns than this, there are enough vertices to learn how the columns go together. */
    private static final int FEW_COLUMNS = 50;

    @Override
    public String name() {
        return "covariance";
    }

    @Override
    Method methodFor(Problem problem) {
        List<Stage> stages = problem.showsFills() ? STAGES : STAGES.subList(1, 2);
        return (start, gaps, nearness) -> fills(start, gaps, nearness, stages);
    }

    @Override
    boolean servesAsStandIn() {
        return true;
    }

    private static List<double[][]> fills(double[][] start, boolean[][] gaps, double[][] nearness, List<Stage> stages) {
        List<double[][]> fills = new ArrayList<>();
        CovarianceFill byVertices = new CovarianceFill(start, gaps, nearness);
        double[][] byTime = byVertices.filled();
        double[][] centered = Matrices.copy(byTime);
        Matrices.centerRows(centered);
        IntStream.range(0, start.length)
                .forEach(v -> Rows.add(1, TimeKriging.predict(centered[v], gaps[v]), byTime[v]));
        fills.add(byTime);
        for (Stage stage : stages) {
            stage.run(byVertices);
            fills.add(byVertices.filled());
            fills.add(byVertices.filledWithTime());
        }
        if (start[0].length < FEW_COLUMNS) {
            fills.add(byColumns(start, gaps));
        }
        return fills;
    }

    private static double[][] byColumns(double[][] start, boolean[][] gaps) {
        boolean[][] turned = new boolean[start[0].length][start.length];
        for (int v = 0; v < start.length; v++) {
            for (int t = 0; t < turned.length; t++) {
                turned[t][v] = gaps[v][t];
            }
        }
        CovarianceFill fill =
                new CovarianceFill(Matrices.transpose(start), turned, new double[turned.length][turned.length]);
        STAGES.forEach(stage -> new Stage(stage.ridge(), 0, 1).run(fill));
        return Matrices.transpose(fill.filled());
    }

    private record Stage(double ridge, double taper, int rounds) {
        void run(CovarianceFill fill) {
            for (int round = 0; round < rounds; round++) {
                fill.improve(ridge, taper);
            }
        }
    }
}

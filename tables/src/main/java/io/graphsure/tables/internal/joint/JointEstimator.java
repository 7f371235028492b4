package io.graphsure.tables.internal.joint;

import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Quantiles;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plugin.Named;
import io.graphsure.core.plugin.Plugins;
import io.graphsure.core.spi.TableEstimator;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The estimator of a Gaussian table: the {@link JointMixture} of the table in units of its noise. */
public final class JointEstimator implements Estimator {
    @Override
    public String name() {
        return "joint";
    }

    @Override
    public boolean suits(Problem problem) {
        return problem.isOf(Family.GAUSSIAN) && problem.isTable();
    }

    @Override
    public Fit fit(Problem problem) {
        if (Arrays.stream(problem.sigmas()).anyMatch(sigma -> sigma == 0)) {
            return Solution.unchanged(
                    problem,
                    t -> Quantiles.normal(
                            problem.cells().columns()[t],
                            new double[problem.cells().vertexCount()]));
        }
        Plugins plugins = problem.bench().plugins();
        Stream<Named<TableEstimator>> automatic =
                plugins
                        .automatic(method ->
                                method.tableCandidates(problem.engine().effort()))
                        .stream()
                        .map(plugins.tableEstimators()::resolve);
        return new JointSolution(
                problem, Stream.concat(automatic, addedTo(problem).stream()).toList());
    }

    /** Returns the table estimators that the user added. */
    public static List<Named<TableEstimator>> addedTo(Problem problem) {
        return problem.plan().find(Settings.JOINT_CANDIDATE).orElse(List.of()).stream()
                .map(problem.bench().plugins().tableEstimators()::resolve)
                .toList();
    }
}

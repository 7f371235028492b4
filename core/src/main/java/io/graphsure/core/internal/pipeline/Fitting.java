package io.graphsure.core.internal.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.internal.method.signal.SignalEstimator;
import io.graphsure.core.pipeline.Candidate;
import io.graphsure.core.pipeline.Estimator;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Fit;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plugin.Named;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The steps that fit the estimators and weigh them. It holds the services to their contracts. */
record Fitting(Bench bench, boolean hasty, ProgressListener progress) {
    /** Returns the solution of each problem. */
    List<Solution> solve(List<Problem> problems) {
        List<List<Fit>> fits = Stream.<List<Fit>>generate(ArrayList::new)
                .limit(problems.size())
                .toList();
        Estimator signals =
                new SignalEstimator(hasty ? bench.mixture().hasty() : bench.mixture(), bench.method(), progress);
        fit(Named.of("Estimator", signals.name(), signals), problems, fits);
        bench.services().estimators().forEach(estimator -> fit(estimator, problems, fits));
        return IntStream.range(0, problems.size())
                .mapToObj(i -> weigh(problems.get(i), fits.get(i)))
                .toList();
    }

    private static void fit(Named<Estimator> estimator, List<Problem> problems, List<List<Fit>> fits) {
        List<Integer> suited = IntStream.range(0, problems.size())
                .filter(i -> estimator.call(() -> estimator.value().suits(problems.get(i))))
                .boxed()
                .toList();
        Iterator<Fit> fitted = estimator
                .call(() -> estimator
                        .value()
                        .fitAll(suited.stream().map(problems::get).toList()))
                .iterator();
        suited.forEach(i -> fits.get(i).add(guarded(estimator, estimator.call(fitted::next))));
    }

    private static Fit guarded(Named<Estimator> estimator, Fit fit) {
        if (fit instanceof Solution) {
            return fit;
        }
        return problem -> estimator.call(() -> fit.candidates(problem)).stream()
                .map(candidate -> Candidate.of(
                        candidate.name(),
                        () -> estimator.checked(
                                estimator.call(candidate::columns),
                                problem.cells().times(),
                                problem.cells().vertexCount())))
                .toList();
    }

    private Solution weigh(Problem problem, List<Fit> fits) {
        Named<Family> family = bench.services().family(problem.plan());
        if (fits.isEmpty()) {
            throw new InvalidInputException("No estimator suits " + (problem.isTable() ? "a table" : "a signal")
                    + " of the family \"" + family.name() + "\".");
        }
        return family.call(() -> family.value().weigh(problem, fits));
    }
}

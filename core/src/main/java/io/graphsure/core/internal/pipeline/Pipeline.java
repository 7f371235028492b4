package io.graphsure.core.internal.pipeline;

import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.internal.method.fill.Filling;
import io.graphsure.core.internal.method.run.Batches;
import io.graphsure.core.internal.method.run.TimeGrid;
import io.graphsure.core.internal.method.signal.SigmaDoubts;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Reduction;
import io.graphsure.core.pipeline.Screen;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Solution;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The one way from readings to results: plan, screen, fill, fit, weigh, report. A signal, a table and counts differ
 * only in the services that take part. Thread-safe.
 */
public record Pipeline(Bench bench) {
    /** A batch with more values gets few probes. More would steady each result against the seed, but not improve it. */
    private static final long MOST_STEADIED_VALUES = 200_000;

    /** Refuses a plan that cannot run on readings like these, of which there need be no column. */
    public void check(Readings data) {
        Plan plan = Planning.settled(data, bench.method().plan());
        InputChecks.requireJointPlan(plan, bench);
        enter(data, plan);
    }

    /** Returns the advisors' decisions on each column. */
    public List<List<Finding>> recognize(Readings data) {
        return IntStream.range(0, data.size())
                .mapToObj(advised(data)::decisions)
                .toList();
    }

    /** Returns the plan that each column would run under. */
    public List<Plan> plans(Readings data) {
        return IntStream.range(0, data.size()).mapToObj(advised(data)::of).toList();
    }

    private Planning advised(Readings data) {
        check(data.select());
        Planning planning = new Planning(data, bench.method().plan());
        planning.consult(data, bench);
        return planning;
    }

    /** Hands over the outcome of each column in order, on the calling thread. */
    public void run(Readings given, Plan further, boolean advised, Consumer<Outcome> outcomes) {
        Planning planning = new Planning(given, bench.method().plan().with(further));
        if (advised) {
            planning.consult(given, bench);
        }
        Readings data = planning.unmarked(given);
        Reporting reporting = new Reporting(bench, planning);
        Map<Integer, Supplier<Outcome>> inTables = new HashMap<>();
        planning.tables()
                .forEach(columns -> inTables.putAll(runTable(data, columns, planning.of(columns[0]), reporting)));

        // The other columns pass through a few at a time, so any number of them takes bounded memory.
        int[] alone = IntStream.range(0, data.size())
                .filter(column -> !inTables.containsKey(column))
                .toArray();
        AtomicInteger next = new AtomicInteger();
        Runnable catchUp = () -> {
            while (inTables.containsKey(next.get())) {
                outcomes.accept(Objects.requireNonNull(inTables.remove(next.getAndIncrement()))
                        .get());
            }
        };
        catchUp.run();
        runSignals(data, alone, planning, reporting, outcome -> {
            outcomes.accept(outcome);
            next.incrementAndGet();
            catchUp.run();
        });
    }

    /** Returns the outcomes by column, or none if fewer than two of the columns have a value. */
    private Map<Integer, Supplier<Outcome>> runTable(Readings data, int[] columns, Plan plan, Reporting reporting) {
        TimeGrid grid = TimeGrid.of(
                Arrays.stream(columns)
                        .mapToDouble(column ->
                                data.times().map(times -> times[column]).orElse((double) column))
                        .toArray(),
                data.times().isPresent());
        InputChecks.requireHeap(
                plan,
                bench.engine().graph().vertexCount(),
                grid.length(),
                bench.engine().wording());
        Problem table = Problem.of(bench, plan, grid.spread(enter(data.select(columns), plan)));
        if (IntStream.range(0, grid.length())
                        .filter(t -> !table.cells().isBlank(t))
                        .count()
                < 2) {
            return Map.of();
        }
        List<Estimate> estimates = solve(
                        List.of(new Job(columns[0], table, Double.NaN)),
                        new Fitting(bench, false, bench.engine().progress()))
                .get(0);
        BitSet unfillable = reporting.unfillable(table.cells());
        return IntStream.range(0, columns.length).boxed().collect(Collectors.toMap(i -> columns[i], i -> {
            int slot = grid.slots()[i];
            return () -> reporting.outcome(columns[i], table, slot, unfillable, marked(estimates.get(slot)));
        }));
    }

    private static Estimate marked(Estimate inTable) {
        return inTable.provenance().containsKey("joint") ? inTable : inTable.recording("joint", "true");
    }

    private void runSignals(
            Readings data, int[] columns, Planning planning, Reporting reporting, Consumer<Outcome> outcomes) {
        IntFunction<Problem> problem = i -> signal(data.select(columns[i]), planning.of(columns[i]));
        double[] pooled = bench.sigmaEstimator().poolsSignals() && columns.length > 0
                ? pooledSigmas(problem, i -> !planning.of(columns[i]).is(Settings.UNCHANGED), columns.length)
                : null;
        ProgressListener progress = bench.engine().progress();
        Fitting fitting = new Fitting(
                bench,
                (long) columns.length * bench.engine().graph().vertexCount() > MOST_STEADIED_VALUES,
                columns.length == 1 ? progress : ProgressListener.NONE);
        new Batches(bench.engine(), progress)
                .<Job, Outcome>run(
                        new ComputedList<>(
                                columns.length,
                                i -> new Job(columns[i], problem.apply(i), pooled == null ? Double.NaN : pooled[i])),
                        jobs -> {
                            Iterator<List<Estimate>> solved =
                                    solve(jobs, fitting).iterator();
                            return jobs.stream()
                                    .map(job -> reporting.outcome(
                                            job.column,
                                            job.problem,
                                            0,
                                            reporting.unfillable(job.problem.cells()),
                                            solved.next().get(0)))
                                    .toList();
                        },
                        outcomes);
    }

    private double[] pooledSigmas(IntFunction<Problem> signals, IntPredicate denoised, int count) {
        int[] used = IntStream.range(0, count).filter(denoised).toArray();
        double[] sigmas = new double[count];
        if (used.length > 0) {
            double[] found = bench.sigmasOf(new ComputedList<>(
                    used.length,
                    i -> reduce(signals.apply(used[i])).parts().get(0).cells().observedColumn(0)));
            IntStream.range(0, used.length).forEach(i -> sigmas[used[i]] = found[i]);
        }
        return sigmas;
    }

    /** Returns one signal as the frames and rules see it. */
    public Problem asGaussian(double[] signal, Plan plan) {
        Readings data = Readings.of(List.of(signal));
        return reduce(signal(data, Planning.settled(data, plan))).parts().get(0);
    }

    private Problem signal(Readings column, Plan plan) {
        return Problem.of(bench, plan, enter(column, plan));
    }

    /** Checks readings, and returns them in the working order. A cell without any exposure or trials is a gap. */
    private Readings enter(Readings data, Plan plan) {
        if (plan.is(Settings.UNCHANGED)) {
            return data.reordered(bench.graph().order()::apply);
        }
        InputChecks.requireSizes(data, bench.engine().graph());
        InputChecks.requireLayersAgree(data, plan);
        InputChecks.requireOracle(data, bench);
        Named<Family> family = bench.services().family(plan);
        family.call(() -> {
            family.value().check(data, plan);
            return data;
        });
        Readings ordered = data.reordered(bench.graph().order()::apply);
        for (int column = 0; column < ordered.size(); column++) {
            double[] values = ordered.column(column);
            ordered.denominators(column)
                    .ifPresent(exposure -> Arrays.setAll(values, v -> exposure[v] > 0 ? values[v] : Double.NaN));
        }
        return ordered;
    }

    private Reduction reduce(Problem problem) {
        Named<Family> family = bench.services().family(problem.plan());
        return family.call(() -> family.value().reduce(problem));
    }

    /** Takes problems through the steps together, and returns the estimates of each one's columns. */
    private List<List<Estimate>> solve(List<Job> jobs, Fitting fitting) {
        List<Reduction> reductions = jobs.stream()
                .map(job -> job.isEmpty() ? nothing(job) : reduce(job.problem))
                .toList();
        List<Problem> ready = IntStream.range(0, jobs.size())
                .boxed()
                .flatMap(i -> reductions.get(i).parts().stream().map(jobs.get(i)::withPooledSigma))
                .map(part -> screen(part, Screen::screen))
                .map(new Filling(bench.services().fillers())::fill)
                .map(part -> screen(part, Screen::review))
                .toList();
        List<Solution> solutions = fitting.solve(ready);
        Iterator<List<Estimate>> parts = IntStream.range(0, ready.size())
                .mapToObj(i -> estimates(ready.get(i), solutions.get(i)))
                .iterator();
        return IntStream.range(0, jobs.size())
                .mapToObj(i -> {
                    List<List<Estimate>> own = reductions.get(i).parts().stream()
                            .map(part -> parts.next())
                            .toList();
                    return bench.services()
                            .family(jobs.get(i).problem.plan())
                            .call(() -> reductions.get(i).combine(own));
                })
                .toList();
    }

    private static Reduction nothing(Job empty) {
        return Reduction.of(
                List.of(), none -> List.of(Estimate.of(empty.problem.cells().columns()[0])));
    }

    private Problem screen(Problem problem, BiFunction<Screen, Problem, Problem> look) {
        Problem screened = problem;
        for (Named<Screen> screen : bench.services().screens()) {
            Problem before = screened;
            screened = screen.call(() -> look.apply(screen.value(), before));
        }
        return screened;
    }

    private List<Estimate> estimates(Problem problem, Solution solution) {
        Named<Family> family = bench.services().family(problem.plan());
        List<Estimate> estimates = Filling.keepFill(problem, solution, family.call(solution::estimates));
        Problem judged = problem.isOf(Family.GAUSSIAN) && problem.isSigmaFromRoughness()
                ? SigmaDoubts.about(problem, estimates).map(problem::with).orElse(problem)
                : problem;
        return IntStream.range(0, estimates.size())
                .mapToObj(t -> judged.finish(t, estimates.get(t)))
                .toList();
    }

    /** A problem, with its first column among the caller's, and with its sigma if that comes from all the signals. */
    private record Job(int column, Problem problem, double pooledSigma) {
        boolean isEmpty() {
            return !problem.isTable()
                    && (problem.cells().isBlank(0) || problem.plan().is(Settings.UNCHANGED));
        }

        Problem withPooledSigma(Problem part) {
            return Double.isNaN(pooledSigma) ? part : part.withNoise(part.noise(), pooledSigma);
        }
    }
}

package io.graphsure.estimators.internal.advice;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Leaves the columns that are no measurements as they are, unless the user names them. */
public final class MeasurementAdvisor implements Advisor {
    private static final Finding NOT_NAMED = Finding.decision("unchanged", "Left unchanged, as it was not named.")
            .remedy("To denoise it, name it with ", Settings.COLUMNS.with(), ".");
    private static final Finding EMPTY = Finding.decision("unchanged", "Left empty, as it has no values.")
            .remedy("To fill it from the others, name it with ", Settings.COLUMNS.with(), ".");

    @Override
    public String name() {
        return "measurements";
    }

    @Override
    public int rank() {
        return -30;
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        if (plans.isEmpty() || plans.get(0).has(Settings.COLUMNS)) {
            return plans.isEmpty() ? List.of() : allBut(plans.get(0).get(Settings.COLUMNS), data);
        }
        Map<Integer, Finding> reasons = new TreeMap<>();
        List<Variable> measured = new ArrayList<>();
        boolean anyVaries = false;
        for (Variable variable : Variable.in(data, plans, bench, plan -> true)) {
            if (variable.isSeries()) {
                measured.add(variable);
                continue;
            }
            for (int column : variable.columns()) {
                Variable one = new Variable(data, List.of(column), variable.graph());
                ValueSample sample = new ValueSample(one);
                Optional<ColumnKind> kind =
                        ColumnKind.of(one, sample).filter(found -> isBelieved(found, variable, plans.get(column)));
                if (sample.values().length == 0 && standsApart(data, column)) {
                    reasons.put(column, EMPTY);
                } else if (kind.isPresent() && (kind.get() != ColumnKind.CONSTANT || standsApart(data, column))) {
                    reasons.put(column, kind.get().reason());
                    anyVaries |= kind.get() != ColumnKind.CONSTANT;
                } else {
                    measured.add(one);
                }
            }
        }
        CoordinatePairs.among(measured).forEach(column -> reasons.put(column, ColumnKind.COORDINATES.reason()));
        if (anyVaries && reasons.size() == data.size()) {
            throw new InvalidInputException(Message.of(
                            "No column looks like a measurement: they seem to be ids, codes, years, places or populations.")
                    .then("Name those to denoise with ", Settings.COLUMNS.with(), "."));
        }
        return reasons.entrySet().stream()
                .map(each -> Advice.of(each.getKey(), Settings.UNCHANGED, true, each.getValue()))
                .toList();
    }

    /**
     * Rare events look like flags, and many events like populations. So what the user says of the values comes first.
     */
    private static boolean isBelieved(ColumnKind kind, Variable among, Plan plan) {
        boolean described = plan.has(Settings.FAMILY)
                || plan.has(Settings.SIGMA)
                || plan.has(Settings.NOISE)
                || !Settings.isAutomatic(plan);
        if (described && among.data().size() == 1) {
            return false;
        }
        boolean mayBeCounts = plan.has(Settings.FAMILY) || among.columns().size() > 1;
        return !mayBeCounts || kind == ColumnKind.IDS || kind == ColumnKind.COORDINATES || kind == ColumnKind.YEARS;
    }

    /** Returns whether there are other columns, and none of them is named like this one. */
    private static boolean standsApart(Readings data, int column) {
        String stem = Variable.stem(data, column);
        return data.size() > 1
                && IntStream.range(0, data.size())
                        .noneMatch(other ->
                                other != column && Variable.stem(data, other).equals(stem));
    }

    private static List<Advice> allBut(List<String> names, Readings data) {
        Set<String> wanted = new HashSet<>(names);
        requireNames(names, data);
        return IntStream.range(0, data.size())
                .filter(column -> !wanted.contains(data.name(column)))
                .mapToObj(column -> Advice.of(column, Settings.UNCHANGED, true, NOT_NAMED))
                .toList();
    }

    /** Refuses a name that no column has. */
    static void requireNames(List<String> names, Readings data) {
        Set<String> known = IntStream.range(0, data.size()).mapToObj(data::name).collect(Collectors.toSet());
        for (String name : names) {
            if (!known.contains(name)) {
                throw new InvalidInputException("No signal is named \"" + name + "\".");
            }
        }
    }
}

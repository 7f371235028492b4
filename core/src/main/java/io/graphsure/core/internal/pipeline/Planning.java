package io.graphsure.core.internal.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.execution.ComputedList;
import io.graphsure.core.graph.Renumbering;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import io.graphsure.core.plugin.Named;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first step: the plan of each column, from the user's settings and the advisors'. */
final class Planning {
    private static final String COUNTS = "counts";
    private static final String PROPORTIONS = "proportions";

    private final List<Plan> plans;
    private final List<List<Finding>> decisions;

    /** Starts each column with the user's plan. */
    Planning(Readings data, Plan given) {
        plans = new ArrayList<>(Collections.nCopies(data.size(), settled(data, given)));
        decisions = new ArrayList<>(Collections.nCopies(data.size(), List.of()));
    }

    /** Returns a plan with what its settings imply for some readings. */
    static Plan settled(Readings data, Plan plan) {
        if (data.has(Readings.Layer.TRIALS)) {
            return plan.has(Settings.FAMILY) ? plan : plan.with(Settings.FAMILY, PROPORTIONS);
        }
        boolean exposed = data.has(Readings.Layer.EXPOSURE) || data.has(Readings.Layer.MOST);
        if (exposed && plan.has(Settings.COUNTS) && !plan.is(Settings.COUNTS)) {
            throw new InvalidInputException(
                    Message.of("An exposure belongs to counts.").then("Leave out ", Settings.COUNTS.with(false), "."));
        }
        if (!exposed && !plan.is(Settings.COUNTS)) {
            return plan;
        }
        if (plan.is(Settings.COUNTS)
                && !plan.find(Settings.FAMILY).orElse(COUNTS).equals(COUNTS)) {
            throw new InvalidInputException(Message.of("Counts are a family of their own.")
                    .then("Leave out ", Settings.FAMILY.with(), " or ", Settings.COUNTS.with(true), "."));
        }
        return plan.has(Settings.FAMILY)
                ? plan
                : plan.with(Settings.COUNTS, true).with(Settings.FAMILY, COUNTS);
    }

    /** Takes each advisor's advice in turn. */
    void consult(Readings data, Bench bench) {
        Readings seen = inWorkingOrder(unmarked(data), bench.graph().order());
        for (Named<Advisor> advisor : bench.services().advisors()) {
            advisor.call(() -> advisor.value().advise(seen, List.copyOf(plans), bench))
                    .forEach(advice -> advisor.call(() -> take(advice, data)));
        }
    }

    /** Returns a view, since the columns may not all fit in the heap. */
    private static Readings inWorkingOrder(Readings data, Renumbering order) {
        BiFunction<String, double[], double[]> ordered = (subject, values) -> {
            order.graph().requireOnePerVertex(subject, values.length);
            return order.isIdentity() ? values : order.apply(values);
        };
        Readings view =
                data.withColumns(new ComputedList<>(data.size(), t -> ordered.apply(data.subject(t), data.column(t))));
        for (Readings.Layer layer : Readings.Layer.values()) {
            if (data.has(layer)) {
                view = view.with(
                        layer,
                        new ComputedList<>(
                                data.size(),
                                t -> ordered.apply(
                                        data.subject(t) + "'s " + Setting.text(layer),
                                        data.layer(layer, t).orElseThrow())));
            }
        }
        for (Map.Entry<String, double[]> covariate : data.covariates().entrySet()) {
            String name = covariate.getKey();
            view = view.withCovariate(name, ordered.apply("The covariate \"" + name + "\"", covariate.getValue()));
        }
        return view;
    }

    private boolean take(Advice advice, Readings data) {
        int column = advice.column();
        Optional<Plan> advised =
                advice.applyTo(of(column)).filter(plan -> !of(column).is(Settings.UNCHANGED));
        advised.ifPresent(plan -> {
            plans.set(column, settled(data, plan));
            List<Finding> earlier = plan.is(Settings.UNCHANGED) ? List.of() : decisions(column);
            decisions.set(
                    column,
                    Stream.concat(earlier.stream(), Stream.of(advice.reason())).toList());
        });
        return advised.isPresent();
    }

    /** Returns a view of readings with NaN for the markers that each column's plan has when it is fetched. */
    Readings unmarked(Readings data) {
        return data.withColumns(
                new ComputedList<>(data.size(), column -> Settings.withoutMarkers(of(column), data.column(column))));
    }

    Plan of(int column) {
        return plans.get(column);
    }

    List<Finding> decisions(int column) {
        return decisions.get(column);
    }

    /** Returns the groups of columns that are denoised together: those of one family whose plans say so. */
    List<int[]> tables() {
        return IntStream.range(0, plans.size())
                .filter(column -> of(column).is(Settings.JOINT) && !of(column).is(Settings.UNCHANGED))
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> Settings.family(of(column)), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(columns -> columns.size() > 1)
                .map(columns -> columns.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}

package io.graphsure.core.internal.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plugin.Named;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The first step: the plan of each column, from the user's settings and the advisors'. */
final class Planning {
    private static final String COUNTS = "counts";

    private final List<Plan> plans;
    private final List<List<Finding>> decisions;

    /** Starts each column with the user's plan. */
    Planning(Readings data, Plan given) {
        plans = new ArrayList<>(Collections.nCopies(data.size(), settled(data, given)));
        decisions = new ArrayList<>(Collections.nCopies(data.size(), List.of()));
    }

    /** Returns a plan with what its settings imply for some readings. */
    static Plan settled(Readings data, Plan plan) {
        boolean exposed = data.has(Readings.Layer.EXPOSURE);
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
        for (Named<Advisor> advisor : bench.services().advisors()) {
            for (Advice advice : advisor.call(() -> advisor.value().advise(data, List.copyOf(plans), bench))) {
                int column = advice.column();
                advisor.call(() -> advice.applyTo(plans.get(column))).ifPresent(advised -> {
                    plans.set(column, settled(data, advised));
                    decisions.set(
                            column,
                            Stream.concat(decisions.get(column).stream(), Stream.of(advice.reason()))
                                    .toList());
                });
            }
        }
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
                .filter(column -> of(column).is(Settings.JOINT))
                .boxed()
                .collect(Collectors.groupingBy(
                        column -> of(column).find(Settings.FAMILY).orElse(Family.GAUSSIAN),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(columns -> columns.size() > 1)
                .map(columns -> columns.stream().mapToInt(Integer::intValue).toArray())
                .toList();
    }
}

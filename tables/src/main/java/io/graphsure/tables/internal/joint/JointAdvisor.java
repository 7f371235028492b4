package io.graphsure.tables.internal.joint;

import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Has the columns of a table denoised together, wherever that can be done. Unrelated columns lose nothing by it, since
 * each alone is a candidate.
 */
public final class JointAdvisor implements Advisor {
    private static final Finding TOGETHER = Finding.decision("joint", "Denoised the columns of one kind together.")
            .remedy("To keep them apart, use ", Settings.JOINT.with(false), ".");

    @Override
    public String name() {
        return "joint";
    }

    /** A table is made of columns of one family, so this advisor comes after those that choose families. */
    @Override
    public int rank() {
        return 20;
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        Map<String, List<Integer>> byFamily = IntStream.range(0, data.size())
                .filter(column -> isOpen(plans.get(column)))
                .boxed()
                .collect(Collectors.groupingBy(column -> Settings.family(plans.get(column))));
        return byFamily.values().stream()
                .filter(columns -> columns.size() > 1
                        && bench.noise().independentDeviations().isPresent())
                .flatMap(List::stream)
                .map(column -> Advice.of(column, Settings.JOINT, true, TOGETHER))
                .toList();
    }

    private static boolean isOpen(Plan plan) {
        return !plan.has(Settings.JOINT) && !plan.is(Settings.UNCHANGED) && Settings.isAutomatic(plan);
    }
}

package io.graphsure.estimators.internal.advice;

import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Advisor;
import io.graphsure.core.pipeline.Family;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.internal.scale.ScaleFamily;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Keeps results from going below 0 where no reading does, and shares and percentages from going above their top. */
public final class BoundsAdvisor implements Advisor {
    private static final Pattern SHARE_NAMES = Pattern.compile(
            "%|pct|perc|percent|percentage|share|proportion|prop|fraction|frac|probability|humidity|rh|prozent");

    /** The other families keep to the values that they allow. */
    private static final Set<String> UNBOUNDED = Set.of(Family.GAUSSIAN, ScaleFamily.ROOTS, ScaleFamily.LOGS);

    /** Unless its name says so, a variable has a top only if it comes this near to it. */
    private static final double NEAR_TOP = 0.75;

    @Override
    public String name() {
        return "bounds";
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        return Variable.in(
                        data,
                        plans,
                        bench,
                        plan -> !plan.has(Settings.CLIP) && UNBOUNDED.contains(Settings.family(plan)))
                .stream()
                .flatMap(BoundsAdvisor::advise)
                .toList();
    }

    private static Stream<Advice> advise(Variable variable) {
        double most = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < variable.columns().size(); place++) {
            for (double value : variable.column(place)) {
                if (value < 0) {
                    return Stream.empty();
                }
                most = value > most ? value : most;
            }
        }
        double top = most <= 1 ? 1 : 100;
        boolean capped = most <= top && (most >= NEAR_TOP * top || variable.isNamed(SHARE_NAMES));
        Finding reason = capped
                ? Finding.decision("bounds", "All readings lie from 0 to {top}, and so do the results.")
                        .with("top", top)
                : Finding.decision("bounds", "No reading is negative, so no result is.");
        return most < 0
                ? Stream.empty()
                : variable.advise(
                        Settings.CLIP,
                        List.of(0.0, capped ? top : Double.POSITIVE_INFINITY),
                        reason.remedy("Use ", Settings.CLIP.with(","), " with both ends blank to lift that."));
    }
}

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
import io.graphsure.estimators.Circle;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Finds angles: values that reach both ends of a circle, and whose differences between neighbours shrink greatly around
 * it.
 */
public final class AngleAdvisor implements Advisor {
    private static final Pattern NAMES =
            Pattern.compile("dir|direction|wd|wdir|winddir|aspect|azimuth|bearing|heading|angle|phase|\\w*richtung");

    /** The mean squared difference around the circle, over that along the line. Values at random have one half. */
    private static final double SURE = 0.3;

    private static final double DOUBTFUL = 0.4;

    /**
     * The most of the circle that may lie empty between the greatest value and the least. A name allows for a compass
     * of few points.
     */
    private static final double WIDEST_SEAM = 0.04;

    private static final double WIDEST_NAMED_SEAM = 0.25;
    private static final double ROUNDING = 1e-3;

    private static final Finding ANGLES = Finding.decision("angles", "Denoised around the circle, as angles.")
            .remedy("If they are none, use ", Settings.ANGLES.with("none"), ".");

    @Override
    public String name() {
        return "angles";
    }

    @Override
    public int rank() {
        return -20;
    }

    @Override
    public List<Advice> advise(Readings data, List<Plan> plans, Workbench bench) {
        if (!plans.isEmpty() && plans.get(0).has(Settings.ANGLES)) {
            List<String> names = plans.get(0).get(Settings.ANGLES);
            MeasurementAdvisor.requireNames(names, data);
            return IntStream.range(0, data.size())
                    .filter(column -> names.contains(data.name(column)))
                    .mapToObj(column -> Advice.of(column, Settings.FAMILY, Circle.FAMILY, ANGLES))
                    .toList();
        }
        return Variable.in(data, plans, bench, plan -> !plan.has(Settings.FAMILY) && !data.has(Readings.Layer.ERRORS))
                .stream()
                .filter(AngleAdvisor::holdsAngles)
                .flatMap(variable -> variable.advise(Settings.FAMILY, Circle.FAMILY, ANGLES))
                .toList();
    }

    private static boolean holdsAngles(Variable variable) {
        ValueSample sample = new ValueSample(variable);
        double least = sample.quantile(0);
        double most = sample.quantile(1);
        double turn = Circle.of(sample.values()).turn();
        double seam = 1 - (most - least) / turn;
        boolean named = variable.isNamed(NAMES);
        if (!(seam <= (named ? WIDEST_NAMED_SEAM : WIDEST_SEAM)
                && Math.abs(least + most - (least < 0 ? 0 : turn)) <= (seam + ROUNDING) * turn)) {
            return false;
        }
        double ratio = sample.meanOverEdges((a, b) -> Math.pow(Math.IEEEremainder(a - b, turn), 2))
                / sample.meanOverEdges((a, b) -> (a - b) * (a - b));
        if (!named && ratio >= SURE && ratio < DOUBTFUL && turn == 360) {
            throw new InvalidInputException(Message.of(
                            variable.data().subject(variable.columns().get(0)),
                            " may hold angles, but the values do not settle that.")
                    .then(
                            "Name the angles with ",
                            Settings.ANGLES.with(),
                            ", or use ",
                            Settings.ANGLES.with("none"),
                            "."));
        }
        return named ? ratio < 1 : ratio < SURE;
    }
}

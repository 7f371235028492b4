package io.graphsure.core.spi;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.transform.Coefficients;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** A member of a {@link ThresholdFamily}, with the thresholds chosen for one signal. */
final class FamilyShrinkage implements Shrinkage {
    private final ThresholdFamily family;
    private final Coefficients fitted;
    private final List<BandGroup> groups;
    private final List<Double> thresholds;

    FamilyShrinkage(ThresholdFamily family, RuleContext context, Observation observation, Threshold choice) {
        this.family = family;
        fitted = observation.coefficients();
        Coefficients variances = context.noise().variances();
        groups = context.scope() == ThresholdScope.GLOBAL
                ? List.of(new BandGroup(family, variances, observation, OptionalInt.empty()))
                : IntStream.range(0, fitted.bandCount())
                        .mapToObj(band -> new BandGroup(family, variances, observation, OptionalInt.of(band)))
                        .toList();
        Workers workers = context.engine().workers();
        thresholds = workers.map(groups.size(), group -> choice.choose(groups.get(group), context, observation));
    }

    private double thresholdOf(int band) {
        return thresholds.get(groups.size() == 1 ? 0 : band);
    }

    @Override
    public Coefficients apply(Coefficients coefficients) {
        return Coefficients.of(
                fitted.bandCount(), band -> family.shrink(band, coefficients.band(band), thresholdOf(band)));
    }

    @Override
    public OptionalDouble divergence() {
        double sum = 0;
        for (int band = 0; band < fitted.bandCount(); band++) {
            sum += family.divergence(band, fitted.band(band), thresholdOf(band));
        }
        return Double.isNaN(sum) ? OptionalDouble.empty() : OptionalDouble.of(sum);
    }

    @Override
    public List<FittedThreshold> thresholds() {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> groups.get(group).describe(thresholds.get(group)))
                .toList();
    }

    @Override
    public List<SureCurve> sureCurves(int points) {
        return IntStream.range(0, groups.size())
                .mapToObj(group -> groups.get(group).curve(thresholds.get(group), points))
                .filter(curve -> curve.chosen().sure().isPresent())
                .toList();
    }
}

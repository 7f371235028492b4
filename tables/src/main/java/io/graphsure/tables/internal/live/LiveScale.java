package io.graphsure.tables.internal.live;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.estimators.Anscombe;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** The scale on which a family's noise is even, by the family's name. */
@SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
enum LiveScale {
    GAUSSIAN(value -> value, (scaled, noise) -> scaled),
    COUNTS(Anscombe::of, (scaled, noise) -> Anscombe.unbiasedInverse(scaled)),
    ROOTS(Math::sqrt, (scaled, noise) -> scaled * Math.max(0, scaled) + noise),
    LOGS(StrictMath::log, (scaled, noise) -> StrictMath.exp(scaled + noise / 2));

    final DoubleUnaryOperator forward;

    /** Returns the mean reading, given its mean on the scale and the variance of the noise there. */
    final DoubleBinaryOperator back;

    LiveScale(DoubleUnaryOperator forward, DoubleBinaryOperator back) {
        this.forward = forward;
        this.back = back;
    }

    static LiveScale of(String family) {
        return Arrays.stream(values())
                .filter(scale -> scale.name().equalsIgnoreCase(family))
                .findAny()
                .orElseThrow(() -> new InvalidInputException(
                        "A model can be made of measurements or of counts, but not of the family \"" + family + "\"."));
    }
}

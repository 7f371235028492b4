package io.graphsure.core.spi;

import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A threshold that a rule chose. Immutable. */
public final class FittedThreshold {
    private final OptionalInt band;
    private final double value;
    private final OptionalDouble sure;

    FittedThreshold(OptionalInt band, double value, OptionalDouble sure) {
        this.band = band;
        this.value = value;
        this.sure = sure;
    }

    /** Returns the band that it applies to, or nothing if it applies to all. */
    public OptionalInt band() {
        return band;
    }

    /** Returns the threshold, in the signal's unit. See {@link Scaling} for how it acts. */
    public double value() {
        return value;
    }

    /** Returns Stein's estimate of the squared error of the coefficients that it applies to, where that is valid. */
    public OptionalDouble sure() {
        return sure;
    }

    @Override
    public String toString() {
        return (band.isPresent() ? "band " + band.getAsInt() : "all bands") + ": " + value;
    }
}

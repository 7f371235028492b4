package io.graphsure.frames.internal;

import io.graphsure.core.exception.InvalidInputException;

/** How many bands a spectral frame may have. */
public final class BandCount {
    /** The least. */
    public static final int LEAST = 2;

    /** The most. */
    public static final int MOST = 256;

    private BandCount() {}

    /** Refuses a number out of range. */
    public static void require(int bands) {
        if (bands < LEAST || bands > MOST) {
            throw new InvalidInputException(
                    "The number of bands must be from " + LEAST + " to " + MOST + ", but was " + bands + ".");
        }
    }
}

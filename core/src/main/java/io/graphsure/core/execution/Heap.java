package io.graphsure.core.execution;

import io.graphsure.core.exception.InvalidInputException;
import java.util.Locale;

/** Refuses work that cannot fit in the Java heap before it starts. */
public final class Heap {
    private static final double GIGABYTE = 1 << 30;

    private Heap() {}

    /** Returns whether the heap may grow to the given size. */
    public static boolean fits(double bytes) {
        return bytes <= Runtime.getRuntime().maxMemory();
    }

    /**
     * Checks that the heap may grow to the given size.
     *
     * @param job how the message begins, such as {@code "The exact engine on 100000 vertices"}
     * @param alternative what else the user can do, as a sentence, or nothing
     * @throws InvalidInputException with the memory needed and how to give it
     */
    public static void require(double bytes, String job, String alternative) {
        if (!fits(bytes)) {
            throw new InvalidInputException(String.format(
                            Locale.ROOT,
                            "%s needs about %.2f GB of memory, but the heap is limited to %.2f GB."
                                    + " Give Java more with -Xmx%dg (for the graphsure command, in JAVA_OPTS). %s",
                            job,
                            bytes / GIGABYTE,
                            Runtime.getRuntime().maxMemory() / GIGABYTE,
                            (long) Math.ceil(1.2 * bytes / GIGABYTE),
                            alternative)
                    .strip());
        }
    }
}

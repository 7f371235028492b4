package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;

/** A signal before and after denoising. */
@SuppressWarnings("ArrayRecordComponent")
public record Signal(String name, double[] noisy, double[] denoised, DenoiseResult result) {
    private static final int LONGEST_NAME = 200;

    /** Shortens a name that would swamp the page. */
    public Signal {
        name = Text.shorten(name, LONGEST_NAME);
    }

    /** Returns what was taken away at a vertex, or NaN if it had no value. */
    public double removed(int vertex) {
        return noisy[vertex] - denoised[vertex];
    }
}

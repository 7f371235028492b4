package io.graphsure.core.execution;

/** Hears how far lengthy work has come. Calls may come from any thread and should return quickly. */
@FunctionalInterface
public interface ProgressListener {
    /** Ignores all progress. */
    ProgressListener NONE = (stage, done, total) -> {};

    /**
     * Reports that {@code done} of {@code total} steps of a stage are finished.
     *
     * @param stage a few words for a person, such as {@code "Denoising"}
     */
    void progress(String stage, long done, long total);
}

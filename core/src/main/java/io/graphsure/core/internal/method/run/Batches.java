package io.graphsure.core.internal.method.run;

import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Cuts a list of signals into groups that go through the frames together, and shares them among the threads. */
public record Batches(SpectralEngine engine, ProgressListener progress) {
    private static final int GROUP = 4;
    private static final int GROUPS_PER_THREAD = 8;

    /** Above this size each signal is shared among the threads; below it, each thread takes signals of its own. */
    private static final int LARGE_GRAPH = 20_000;

    /**
     * The same for the exact engine, whose eigenvectors then outgrow the cache and are best read once for many signals.
     */
    private static final int LARGE_BASIS = 2000;

    /** Fetches the items a batch at a time and hands over their results in order, both on the calling thread. */
    public <T, R> void run(List<T> signals, Function<List<T>, List<R>> task, Consumer<R> results) {
        int count = signals.size();
        boolean exact = engine.kind() == EngineKind.EXACT;
        boolean large = engine.graph().vertexCount() > (exact ? LARGE_BASIS : LARGE_GRAPH);
        int threads = engine.workers().threads();
        int group = !large ? Math.min(GROUP, Math.max(1, count / threads)) : exact ? 2 * GROUP : 1;
        int batch = large ? group : group * threads * GROUPS_PER_THREAD;

        for (int first = 0; first < count; first += batch) {

            List<T> inputs = List.copyOf(signals.subList(first, Math.min(count, first + batch)));
            List<List<R>> done = engine.workers().map((inputs.size() + group - 1) / group, index -> {
                int from = index * group;
                return task.apply(inputs.subList(from, Math.min(inputs.size(), from + group)));
            });
            done.forEach(some -> some.forEach(results));
            progress.progress("Denoising", (long) first + inputs.size(), count);
        }
    }
}

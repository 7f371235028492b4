package io.graphsure.core.execution;

import io.graphsure.core.exception.InvalidInputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Runs loops on a limited number of threads, the caller's among them. There is nothing to close: the threads are
 * shared daemons that end when idle.
 *
 * <p>How a loop is cut into tasks never depends on the number of threads, so neither do sums formed task by task. A
 * loop inside a parallel loop runs on the thread that meets it. When the caller is interrupted, every method throws
 * {@link CancellationException} once the running tasks have stopped, and leaves the interrupt flag set.
 */
public final class Workers {
    private static final Executor POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "graphsure-worker");
        thread.setDaemon(true);
        return thread;
    });

    private final int threads;

    private Workers(int threads) {
        this.threads = threads;
    }

    /** Returns workers that use at most the given number of threads. */
    public static Workers of(int threads) {
        if (threads < 1) {
            throw new InvalidInputException("The number of threads must be at least 1, but was " + threads + ".");
        }
        return new Workers(threads);
    }

    /** Returns workers that use every core. */
    public static Workers allCores() {
        return new Workers(Runtime.getRuntime().availableProcessors());
    }

    /** Throws {@link CancellationException} if the work that this thread is part of should stop. */
    public static void checkInterrupt() {
        ParallelLoop.checkInterrupt();
    }

    /** Returns the most threads that a loop uses. */
    public int threads() {
        return threads;
    }

    /** Runs {@code task} for 0 to {@code count - 1}, and throws what the first failing task threw. */
    public void forEach(int count, IntConsumer task) {
        if (count > 1 && threads > 1 && !ParallelLoop.isRunning()) {
            new ParallelLoop(count, task).run(POOL, Math.min(count, threads) - 1);
            return;
        }
        for (int i = 0; i < count; i++) {
            checkInterrupt();
            task.accept(i);
        }
    }

    /** Cuts 0 to {@code length} into ranges of {@code grain} and runs a task on each. */
    public void forRanges(int length, int grain, RangeTask task) {
        if (grain < 1) {
            throw new IllegalArgumentException("The grain must be at least 1, but was " + grain + ".");
        }
        int count = (int) ((length + (long) grain - 1) / grain);
        forEach(count, i -> task.run(i * grain, (int) Math.min(length, (i + 1L) * grain)));
    }

    /** Returns the results of {@code task} for 0 to {@code count - 1}, in that order. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, task.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** Work on a range of indices. */
    @FunctionalInterface
    public interface RangeTask {
        /** Works on {@code from} up to but not including {@code to}. */
        void run(int from, int to);
    }
}

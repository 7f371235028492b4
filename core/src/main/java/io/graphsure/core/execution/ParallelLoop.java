package io.graphsure.core.execution;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * One run of a loop. The caller waits for tasks rather than for threads, so a helper that a busy machine never
 * schedules costs nothing.
 */
final class ParallelLoop {
    private static final ThreadLocal<@Nullable ParallelLoop> CURRENT = new ThreadLocal<>();

    /** The last task usually ends sooner than a parked thread can be woken. */
    private static final int SPINS_BEFORE_PARKING = 2000;

    private final int count;
    private final IntConsumer task;
    private final Thread caller = Thread.currentThread();
    private final AtomicInteger next = new AtomicInteger();
    private final CountDownLatch unfinished;
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    ParallelLoop(int count, IntConsumer task) {
        this.count = count;
        this.task = task;
        unfinished = new CountDownLatch(count);
    }

    static boolean isRunning() {
        return CURRENT.get() != null;
    }

    static void checkInterrupt() {
        ParallelLoop loop = CURRENT.get();
        Thread owner = loop == null ? Thread.currentThread() : loop.caller;
        if (owner.isInterrupted() || (loop != null && loop.failure.get() != null)) {
            throw interrupted();
        }
    }

    private static CancellationException interrupted() {
        return new CancellationException("The work was interrupted.");
    }

    void run(Executor pool, int helpers) {
        for (int i = 0; i < helpers; i++) {
            pool.execute(this::takeTasks);
        }
        takeTasks();
        awaitTasks();
        Throwable thrown = failure.get();
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown != null) {
            throw new IllegalStateException(thrown);
        }
    }

    private void takeTasks() {
        CURRENT.set(this);
        for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
            try {
                if (failure.get() == null) {
                    checkInterrupt();
                    task.accept(i);
                }
            } catch (Throwable thrown) {
                failure.compareAndSet(null, thrown);
            } finally {
                unfinished.countDown();
            }
        }
        CURRENT.remove();
    }

    private void awaitTasks() {
        for (int spin = 0; spin < SPINS_BEFORE_PARKING && unfinished.getCount() > 0; spin++) {
            Thread.onSpinWait();
        }
        boolean wasInterrupted = false;
        while (unfinished.getCount() > 0) {
            try {
                unfinished.await();
            } catch (InterruptedException e) {
                wasInterrupted = true;
                failure.compareAndSet(null, interrupted());
            }
        }
        if (wasInterrupted) {
            caller.interrupt();
        }
    }
}

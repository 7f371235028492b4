package io.graphsure.core.execution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class WorkersTest {
    @Test
    void keepsResultsInOrderThroughNestedLoops() {
        Workers workers = Workers.of(3);
        assertThat(workers.map(50, i -> workers.map(4, j -> 4 * i + j)).stream().flatMap(row -> row.stream()))
                .containsExactlyElementsOf(IntStream.range(0, 200).boxed().toList());
    }

    @Test
    void runsTasksAtTheSameTime() {
        Phaser meeting = new Phaser(2);
        assertThat(Workers.of(2).map(2, i -> meeting.arriveAndAwaitAdvance())).containsExactly(1, 1);
    }

    @Test
    void throwsWhatATaskThrew() {
        RuntimeException failure = new IllegalStateException("broken");
        assertThatThrownBy(() -> Workers.of(2).forEach(100, i -> {
                    if (i == 40) {
                        throw failure;
                    }
                }))
                .isSameAs(failure);
    }

    @Test
    void anInterruptOfTheCallerStopsEveryThread() throws InterruptedException {
        AtomicInteger running = new AtomicInteger();
        Phaser started = new Phaser(3);
        CompletableFuture<Boolean> flagKept = new CompletableFuture<>();
        Thread caller = new Thread(() -> {
            try {
                Workers.of(2).forEach(2, i -> spinUntilStopped(running, started));
            } catch (CancellationException e) {
                flagKept.complete(Thread.currentThread().isInterrupted());
            }
        });
        caller.start();
        started.arriveAndAwaitAdvance();
        caller.interrupt();
        caller.join();
        assertThat(flagKept).isCompletedWithValue(true);
        assertThat(running).hasValue(0);
    }

    private static void spinUntilStopped(AtomicInteger running, Phaser started) {
        running.incrementAndGet();
        started.arrive();
        try {
            while (true) {
                Workers.checkInterrupt();
            }
        } finally {
            running.decrementAndGet();
        }
    }
}

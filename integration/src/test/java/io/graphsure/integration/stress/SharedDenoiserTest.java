package io.graphsure.integration.stress;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.execution.ProgressListener;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.fixtures.TestGraphs;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One denoiser under many threads and interrupts gives the bits that a fresh one gives on a single thread. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD) // A deadlock must fail, not hang.
class SharedDenoiserTest {
    private static final int SIDE = 10;
    private static final int THREADS = 12;

    /** Two signals in three have gaps of their own, so the threads also race to fill the caches. */
    private static final List<double[]> SIGNALS = IntStream.range(0, 6)
            .mapToObj(seed -> {
                double[] noisy = TestGraphs.noisy(TestGraphs.waveAndDisc(SIDE), 0.3, seed);
                IntStream.range(0, seed % 3 * 5).forEach(i -> noisy[7 * i + seed] = Double.NaN);
                return noisy;
            })
            .toList();

    @ParameterizedTest
    @CsvSource({"EXACT,", "CHEBYSHEV,", "EXACT,block", "CHEBYSHEV,james-stein"})
    void manyThreadsGetWhatOneGets(EngineKind kind, String rule) throws Exception {
        List<double[]> expected = alone(kind, rule);
        Denoiser shared = builder(engine(kind, 4, ProgressListener.NONE), rule).build();
        together(thread -> {
            for (int turn = 0; turn < SIGNALS.size(); turn++) {
                int signal = (thread + turn) % SIGNALS.size();
                assertThat(shared.denoise(SIGNALS.get(signal)).values()).isEqualTo(expected.get(signal));
            }
        });
    }

    @ParameterizedTest
    @CsvSource({"EXACT", "CHEBYSHEV"})
    void anInterruptStopsOnlyItsOwnThread(EngineKind kind) throws Exception {
        List<double[]> expected = alone(kind, null);
        SpectralEngine unprepared = engine(kind, 4, ProgressListener.NONE);
        Denoiser shared = builder(engine(kind, 4, ProgressListener.NONE), null).build();
        AtomicInteger cancelled = new AtomicInteger();
        together(thread -> {
            int signal = thread / 2 % SIGNALS.size();
            if (thread % 2 == 0) {
                Thread.currentThread().interrupt();
                cancelled.addAndGet(cancels(() -> shared.denoise(SIGNALS.get(signal))) ? 1 : 0);
                Thread.currentThread().interrupt();
                cancelled.addAndGet(
                        cancels(() -> builder(unprepared, null).build().denoise(SIGNALS.get(signal))) ? 1 : 0);
            }
            assertThat(shared.denoise(SIGNALS.get(signal)).values()).isEqualTo(expected.get(signal));
        });
        assertThat(cancelled).hasValue(THREADS);
        assertThat(builder(unprepared, null).build().denoise(SIGNALS.get(1)).values())
                .isEqualTo(expected.get(1));
    }

    @ParameterizedTest
    @CsvSource({"EXACT,", "CHEBYSHEV,", "CHEBYSHEV,block"})
    void anInterruptAtAnyStageLeavesTheEngineWhole(EngineKind kind, String rule) {
        double[] expected = alone(kind, rule).get(1);
        Thread caller = Thread.currentThread();
        int interrupted = 0;
        for (int report = 1; ; report *= 2) {
            AtomicInteger reportsLeft = new AtomicInteger(report);
            SpectralEngine engine = engine(kind, 2, (stage, done, total) -> {
                if (reportsLeft.decrementAndGet() == 0) {
                    caller.interrupt();
                }
            });
            interrupted += cancels(() -> builder(engine, rule).build().denoise(SIGNALS.get(1))) ? 1 : 0;
            if (reportsLeft.getAndSet(-1) > 0) {
                break;
            }
            assertThat(builder(engine, rule).build().denoise(SIGNALS.get(1)).values())
                    .isEqualTo(expected);
        }
        assertThat(interrupted).isPositive();
    }

    /** Returns whether the work was cancelled, in which case the flag must have stayed set. Clears the flag. */
    private static boolean cancels(Runnable work) {
        try {
            work.run();
            Thread.interrupted();
            return false;
        } catch (CancellationException e) {
            assertThat(Thread.interrupted()).isTrue();
            return true;
        }
    }

    private static List<double[]> alone(EngineKind kind, String rule) {
        Denoiser denoiser =
                builder(engine(kind, 1, ProgressListener.NONE), rule).build();
        return SIGNALS.stream().map(signal -> denoiser.denoise(signal).values()).toList();
    }

    private static SpectralEngine engine(EngineKind kind, int threads, ProgressListener progress) {
        return SpectralEngine.builder(TestGraphs.grid(SIDE))
                .engineKind(kind)
                .order(20)
                .threads(threads)
                .progress(progress)
                .build();
    }

    private static DenoiserBuilder builder(SpectralEngine engine, String rule) {
        return rule == null
                ? Denoiser.builder(engine)
                : Denoiser.builder(engine).rule(rule);
    }

    private static void together(IntConsumer work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            List<Callable<Integer>> tasks = IntStream.range(0, THREADS)
                    .<Callable<Integer>>mapToObj(thread -> () -> {
                        start.await();
                        work.accept(thread);
                        return thread;
                    })
                    .toList();
            for (Future<Integer> task : pool.invokeAll(tasks)) {
                task.get();
            }
        } finally {
            pool.shutdownNow();
        }
    }
}

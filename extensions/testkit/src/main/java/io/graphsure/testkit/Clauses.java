package io.graphsure.testkit;

import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Phaser;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DynamicTest;

/** What the contracts share: turning a check into a test, and the checks that suit any plug-in. */
final class Clauses {
    /** The relative difference that rounding may explain. Square roots of kernels lose half the digits. */
    static final double ROUNDING = 1e-7;

    private static final int THREADS = 4;
    private static final int CALLS_PER_THREAD = 4;

    private Clauses() {}

    /** Returns a test that runs a check on each case, and names the first on which it fails. */
    static <T> DynamicTest clause(String promise, List<T> cases, Consumer<T> check) {
        return DynamicTest.dynamicTest(promise, () -> {
            for (T one : cases) {
                try {
                    check.accept(one);
                } catch (AssertionError e) {
                    throw new AssertionError(e.getMessage() + " Seen with " + one + ".", e);
                } catch (RuntimeException e) {
                    throw new AssertionError("A valid input, " + one + ", led to " + e, e);
                }
            }
        });
    }

    /** Fails with a message in the manner of {@link String#format}. Write the condition so that NaN fails. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of every user.
    static void require(boolean condition, String format, Object... values) {
        if (!condition) {
            throw new AssertionError(String.format(Locale.ROOT, format, values));
        }
    }

    static void requireClose(double[] actual, double[] expected, String lesson) {
        require(actual.length == expected.length, "%s The lengths differ.", lesson);
        double distance = Signals.distance(actual, expected);
        double size = Math.max(Signals.norm(actual), Signals.norm(expected));
        require(distance <= ROUNDING * size, "%s The relative difference is %.3g.", lesson, distance / size);
    }

    static void requireFinite(String source, double[] values, int length) {
        require(values.length == length, "%s must have %d values, but has %d.", source, length, values.length);
        require(
                Arrays.stream(values).allMatch(Double::isFinite),
                "%s holds NaN or an infinity. Look for a division by a degree, a variance or a norm that is 0, and"
                        + " for the root of a number that rounded below 0.",
                source);
    }

    static void requireShape(String source, Coefficients coefficients, Transform transform) {
        int bands = coefficients.bandCount();
        require(
                bands == transform.bandCount(),
                "%s must have %d bands, but has %d.",
                source,
                transform.bandCount(),
                bands);
        for (int band = 0; band < bands; band++) {
            requireFinite(source + ", in band " + band + ",", coefficients.band(band), transform.bandSize(band));
        }
    }

    static void requireUnchanged(String method, double[] argument, double[] before) {
        require(
                Arrays.equals(argument, before),
                "%s changed its argument, or returned an array that is part of it. The caller goes on using the"
                        + " argument, so write the result into new arrays.",
                method);
    }

    /** Overwrites a result, as its owner may, to expose arrays that it shares with anything else. */
    static void scribbleOn(Coefficients result) {
        for (int band = 0; band < result.bandCount(); band++) {
            Arrays.fill(result.band(band), Double.NaN);
        }
    }

    /** Requires numbered calls to give the same results alone, again, and on several threads at once. */
    static void requireThreadSafe(String subject, IntFunction<double[]> call) {
        List<double[]> alone = IntStream.range(0, THREADS).mapToObj(call).toList();
        require(
                Arrays.equals(call.apply(0), alone.get(0)),
                "%s gave two results for one input. Keep no state between calls, and seed any randomness afresh in"
                        + " each, from SpectralEngine.seed() where there is an engine.",
                subject);
        Phaser start = new Phaser(THREADS);
        List<CompletableFuture<Boolean>> agreements = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            int number = thread;
            agreements.add(CompletableFuture.supplyAsync(
                    () -> {
                        start.arriveAndAwaitAdvance();
                        return IntStream.range(0, CALLS_PER_THREAD)
                                .allMatch(again -> Arrays.equals(call.apply(number), alone.get(number)));
                    },
                    task -> new Thread(task, "contract-" + number).start()));
        }
        String lesson = subject + " is called from several threads at once, and then goes wrong. Keep scratch arrays"
                + " in local variables, not in fields.";
        try {
            CompletableFuture.allOf(agreements.toArray(CompletableFuture<?>[]::new))
                    .join();
        } catch (CompletionException e) {
            throw new AssertionError(lesson, e.getCause());
        }
        require(agreements.stream().allMatch(CompletableFuture::join), "%s", lesson);
    }
}

package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;

/** Takes the results of {@code denoise} in order, one at a time, so that they need not be kept. */
interface ResultSink {
    void accept(int signal, DenoiseResult result) throws IOException;

    /** Called after the last result. */
    default void finish() throws IOException {}

    /** Returns what passes each result to some sinks, and numbers the results from a first one on. */
    static Consumer<DenoiseResult> inTurn(List<ResultSink> sinks, int first) {
        AtomicInteger next = new AtomicInteger(first);
        return result -> {
            int signal = next.getAndIncrement();
            try {
                for (ResultSink sink : sinks) {
                    sink.accept(signal, result);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e.getMessage(), e);
            }
        };
    }
}

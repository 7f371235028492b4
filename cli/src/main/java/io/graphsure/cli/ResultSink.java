package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import java.io.IOException;

/** Takes the results of {@code denoise} in order, one at a time, so that they need not be kept. */
interface ResultSink {
    void accept(int signal, DenoiseResult result) throws IOException;

    /** Called after the last result. */
    default void finish() throws IOException {}
}

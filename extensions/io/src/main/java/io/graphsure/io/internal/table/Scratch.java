package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Temporary files, and the amount of memory beyond which they are used. */
public final class Scratch {
    private Scratch() {}

    /** Returns the most bytes that one store keeps in memory. */
    public static long memoryBudget() {
        return Math.min(128 << 20, Runtime.getRuntime().maxMemory() / 16);
    }

    /** Opens a file that only its owner can read, and that is gone once it is closed or the process ends. */
    static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("graphsure", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += file.write(bytes, at);
        }
    }

    static void close(@Nullable FileChannel file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    static RuntimeException failure(IOException cause) {
        Failures.checkInterrupt();
        return new UncheckedIOException(
                "A temporary file in " + System.getProperty("java.io.tmpdir") + " failed (" + cause
                        + "). Free some space there, or set -Djava.io.tmpdir.",
                cause);
    }
}

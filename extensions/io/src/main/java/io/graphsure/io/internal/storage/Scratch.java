package io.graphsure.io.internal.storage;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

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

    /** Writes all of a buffer at a position. */
    static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += file.write(bytes, at);
        }
    }

    /** Returns a failure with the folder's name and the remedy. */
    static UncheckedIOException failure(IOException cause) {
        IoFailures.checkInterrupt();
        return new UncheckedIOException(
                "A temporary file in " + System.getProperty("java.io.tmpdir") + " failed (" + IoFailures.reason(cause)
                        + "). Free some space there, or name another folder with -Djava.io.tmpdir.",
                cause);
    }
}

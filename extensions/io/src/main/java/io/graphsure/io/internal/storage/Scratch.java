package io.graphsure.io.internal.storage;

import io.graphsure.io.internal.text.TextFile;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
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
    public static FileChannel open() throws IOException {
        return FileChannel.open(
                Files.createTempFile("graphsure", ".tmp"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Writes all of a buffer at a position. */
    public static void write(FileChannel file, ByteBuffer bytes, long position) throws IOException {
        for (long at = position; bytes.hasRemaining(); ) {
            at += file.write(bytes, at);
        }
    }

    /** Writes text. */
    public interface Text {
        /** Writes to a stream, which is left open. */
        void writeTo(OutputStream out) throws IOException;
    }

    /** Returns text from a temporary file, which is gone once it is closed. */
    public static TextFile text(String name, TextFile.Content content, Text text) {
        try {
            FileChannel file = open();
            try {
                text.writeTo(Channels.newOutputStream(file));
                return TextFile.of(name, Channels.newInputStream(file.position(0)), content);
            } catch (IOException | RuntimeException e) {
                file.close();
                throw e;
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Closes a file, if there is one. */
    static void close(@Nullable FileChannel file) {
        try {
            if (file != null) {
                file.close();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Returns a failure with the folder's name and the remedy. */
    public static IOException named(IOException cause) {
        IoFailures.checkInterrupt();
        return new IOException(
                "A temporary file in " + System.getProperty("java.io.tmpdir") + " failed (" + IoFailures.reason(cause)
                        + "). Free some space there, or name another folder with -Djava.io.tmpdir.",
                cause);
    }

    /** Returns the same for a caller that throws nothing checked. */
    public static UncheckedIOException failure(IOException cause) {
        return new UncheckedIOException(named(cause).getMessage(), cause);
    }
}

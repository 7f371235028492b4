package io.graphsure.io.internal.storage;

import io.graphsure.core.exception.InvalidInputException;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.UnsupportedEncodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipException;

/** Turns interruption and the failures of streams into the unchecked exceptions that the readers promise. */
public final class IoFailures {
    private IoFailures() {}

    /** Throws {@link CancellationException} if the thread is interrupted, and leaves it so. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("The thread was interrupted.");
        }
    }

    /** Returns what the system said, without the path that it said it about. */
    public static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "No such file or directory";
        }
        if (cause instanceof AccessDeniedException) {
            return "Permission denied";
        }
        String reason = cause instanceof FileSystemException refusal ? refusal.getReason() : cause.getMessage();
        return reason != null ? reason : cause.toString();
    }

    /** Returns the exception to throw for a failed read or write of a file. */
    public static RuntimeException of(String file, IOException cause) {
        checkInterrupt();
        if (cause instanceof NoSuchFileException) {
            return new InvalidInputException(file + ": there is no such file.", cause);
        }
        if (cause instanceof AccessDeniedException) {
            return new InvalidInputException(file + ": permission is denied.", cause);
        }
        if (cause instanceof FileSystemException) {
            return new InvalidInputException(file + ": cannot be opened (" + reason(cause) + ").", cause);
        }
        if (cause instanceof UnsupportedEncodingException) {
            return new InvalidInputException(
                    file + ": its encoding " + reason(cause) + " is not known. Save it as UTF-8.", cause);
        }
        if (cause instanceof ZipException || cause instanceof EOFException) {
            return new InvalidInputException(file + ": the gzip data is damaged or cut short. Copy it again.", cause);
        }
        return new UncheckedIOException(file + ": cannot be read (" + reason(cause) + ").", cause);
    }
}

package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Writes files whole or not at all. Each is staged beside its target and renamed over it at {@link #commit}, so a
 * target may also be an input, and a run that fails or is killed leaves it intact. Not thread-safe.
 *
 * <pre>{@code
 * try (OutputFiles files = new OutputFiles()) {
 *     writer.writeTo(files.stage(table));
 *     files.stage(summary).write(json);
 *     files.commit();
 * }
 * }</pre>
 *
 * <p>A symbolic link is followed and stays a link. An existing file keeps its permissions. A name that ends in
 * {@code .gz} is gzipped. A device or a pipe, such as {@code /dev/stdout}, gets its bytes at the commit.
 */
public final class OutputFiles implements Closeable {
    private final List<StagedFile> staged = new CopyOnWriteArrayList<>();
    private final Thread cleaner = new Thread("graphsure-output-cleaner") {
        @Override
        public void run() {
            for (StagedFile file : staged) {
                file.removeDraft();
            }
        }
    };
    private boolean hooked;

    /** Starts with no files. */
    public OutputFiles() {}

    /**
     * Returns a buffered stream for a file's new content. Closing the stream is optional, and commits nothing. Staging
     * before long work finds a bad path early.
     *
     * @throws InvalidInputException if the file cannot be written, or is staged already
     */
    public OutputStream stage(Path path) throws IOException {
        StagedFile file = new StagedFile(path);
        for (StagedFile other : staged) {
            if (other.replaces(file)) {
                throw Messages.error(path.toString(), "two outputs go to this file. Give each its own.");
            }
        }
        if (!hooked) {
            Runtime.getRuntime().addShutdownHook(cleaner);
            hooked = true;
        }
        OutputStream out = file.open();
        staged.add(file);
        return out;
    }

    /** Puts all staged files in place. None is renamed until all are complete on the disk, and all devices are written. */
    public void commit() throws IOException {
        for (StagedFile file : staged) {
            file.finish();
        }
        for (StagedFile file : staged) {
            file.sendIfDevice();
        }
        for (StagedFile file : staged) {
            file.renameIfFile();
        }
        close();
    }

    /** Discards whatever has not been committed. */
    @Override
    public void close() {
        for (StagedFile file : staged) {
            file.discard();
        }
        staged.clear();
        try {
            hooked = hooked && !Runtime.getRuntime().removeShutdownHook(cleaner);
        } catch (IllegalStateException shuttingDown) {
            hooked = false;
        }
    }
}

package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.format.InstalledFormats;
import io.graphsure.io.internal.output.DeviceDraft;
import io.graphsure.io.internal.output.Draft;
import io.graphsure.io.internal.output.FileDraft;
import io.graphsure.io.internal.output.Target;
import io.graphsure.io.internal.text.Messages;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Writes files whole or not at all. Each is drafted beside its target and renamed over it at {@link #commit}, so a
 * target may also be an input, and a run that fails or is killed leaves it intact. Drafts are removed by {@link #close}
 * or when the JVM shuts down; only a kill that allows no shutdown can leave one, as {@code .graphsure-*.tmp}. Not
 * thread-safe.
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
    private final List<Draft> drafts = new CopyOnWriteArrayList<>();
    private final Thread cleaner = new Thread(this::discardAll, "graphsure-output-cleaner");
    private final Object renaming = new Object();

    /** Starts with no files. */
    public OutputFiles() {}

    /**
     * Returns the files that an input consists of: itself, and such files as a shapefile's {@code .dbf} or those in a
     * folder of counts. An output onto any of them would destroy the input.
     */
    public static List<Path> partsOf(Path input) {
        return Stream.concat(Stream.of(input), InstalledFormats.companions(input).stream())
                .toList();
    }

    /**
     * Returns a buffered stream for a file's new content. Closing the stream is optional, and commits nothing. Staging
     * before long work finds a bad path early.
     *
     * @throws InvalidInputException if the file cannot be created, or is staged already
     * @throws IOException if the disk fails. The stream's failures name the file
     */
    public OutputStream stage(Path path) throws IOException {
        Target target = Target.of(path);
        for (Draft other : drafts) {
            if (other.target().collidesWith(target)) {
                throw Messages.error(target.name(), "two outputs go to this file. Give each its own.");
            }
        }
        Draft draft = Draft.of(target);
        if (drafts.isEmpty()) {
            unlessShuttingDown(() -> Runtime.getRuntime().addShutdownHook(cleaner));
        }
        drafts.add(draft);
        return draft.stream();
    }

    /**
     * Puts all staged files in place. None is renamed until all are complete on the disk and all devices are written,
     * and if one cannot be renamed, those before it are put back.
     *
     * @throws IOException if a file cannot be written, such as on a full disk. The message names it
     */
    public void commit() throws IOException {
        try {
            for (Draft draft : drafts) {
                draft.finish();
            }
            List<FileDraft> files = new ArrayList<>();
            for (Draft draft : drafts) {
                if (draft instanceof FileDraft file) {
                    files.add(file);
                } else if (draft instanceof DeviceDraft device) {
                    device.send();
                }
            }
            synchronized (renaming) {
                FileDraft.replaceAll(files);
            }
        } finally {
            close();
        }
    }

    /** Discards whatever has not been committed. */
    @Override
    public void close() {
        discardAll();
        drafts.clear();
        unlessShuttingDown(() -> Runtime.getRuntime().removeShutdownHook(cleaner));
    }

    /** A shutdown waits here for the renames, so that it finds all of them done or none. */
    private void discardAll() {
        synchronized (renaming) {
            drafts.forEach(Draft::discard);
        }
    }

    private static void unlessShuttingDown(Runnable changeOfHooks) {
        try {
            changeOfHooks.run();
        } catch (IllegalStateException shuttingDown) {
            // The hooks have started, and can no longer be changed.
        }
    }
}

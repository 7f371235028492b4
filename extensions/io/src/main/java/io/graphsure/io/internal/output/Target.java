package io.graphsure.io.internal.output;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.Messages;
import java.io.FileDescriptor;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Where an output goes.
 *
 * @param name the path as the user gave it
 * @param path the path with its symbolic links followed
 * @param isDevice whether it can only be written to, like a pipe, and cannot be replaced
 */
public record Target(String name, Path path, boolean isDevice) {
    private static final int MOST_LINKS = 40;

    /** Follows a path, and refuses one that cannot be written. */
    public static Target of(Path path) throws IOException {
        String name = path.toString();
        Path file = path.toAbsolutePath();
        for (int links = 0; !isDescriptor(file) && Files.isSymbolicLink(file); links++) {
            if (links == MOST_LINKS) {
                throw Messages.error(name, "the symbolic links go round in a circle.");
            }
            file = file.resolveSibling(Files.readSymbolicLink(file));
        }
        Path folder = file.getParent();
        if (folder == null || Files.isDirectory(file)) {
            throw Messages.error(name, "this is a folder. Name a file in it.");
        }
        if (!Files.isDirectory(folder)) {
            throw Messages.error(name, "the folder " + folder + " does not exist. Create it first.");
        }
        if (isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
            return new Target(name, file, true);
        }
        Target target = new Target(name, folder.toRealPath().resolve(file.getFileName()), false);
        target.requireWritable();
        return target;
    }

    /** These may lead to a regular file that the shell has open, which must not be replaced. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd") || standardStream(file) != null;
    }

    static @Nullable FileDescriptor standardStream(Path file) {
        return switch (file.toString()) {
            case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> FileDescriptor.out;
            case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2" -> FileDescriptor.err;
            default -> null;
        };
    }

    private void requireWritable() throws IOException {
        if (Files.exists(path) && !Files.isWritable(path)) {
            throw Messages.error(name, "the file is read-only. Choose another, or allow writing.");
        }
        try {
            Files.delete(Files.createFile(hiddenSibling()));
        } catch (FileSystemException e) {
            // A full disk is not the fault of the path.
            if ("No space left on device".equals(e.getReason())) {
                throw failure(e);
            }
            throw IoFailures.of(name, e);
        }
    }

    /** Returns whether two outputs would overwrite each other. */
    public boolean collidesWith(Target other) {
        return !isDevice && path.equals(other.path);
    }

    /** Returns a new name in the same folder, from which a rename is atomic. */
    Path hiddenSibling() {
        return path.resolveSibling(
                ".graphsure-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    }

    /** Returns a failure under the user's name for the file, since that of a draft would mean nothing. */
    IOException failure(IOException cause) {
        return new IOException(name + ": cannot be written (" + IoFailures.reason(cause) + ").", cause);
    }
}

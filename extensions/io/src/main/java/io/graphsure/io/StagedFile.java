package io.graphsure.io;

import io.graphsure.io.internal.text.Failures;
import io.graphsure.io.internal.text.Messages;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** One output on its way to its target. */
final class StagedFile {
    private static final int MOST_LINKS = 40;

    private final String name;
    private final Path target;
    private final boolean device;
    private @Nullable Path draft;
    private @Nullable FileChannel channel;
    private @Nullable OutputStream stream;

    StagedFile(Path path) throws IOException {
        name = path.toString();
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
        device = isDescriptor(file) || (Files.exists(file) && !Files.isRegularFile(file));
        target = device ? file : folder.toRealPath().resolve(file.getFileName());
        if (!device && Files.exists(target) && !Files.isWritable(target)) {
            throw Messages.error(name, "the file is read-only. Choose another, or allow writing.");
        }
    }

    /** These may lead to a regular file that the shell has open, which must not be replaced. */
    private static boolean isDescriptor(Path file) {
        return file.startsWith("/dev/fd") || file.startsWith("/proc/self/fd") || standardStream(file) != null;
    }

    private static @Nullable FileDescriptor standardStream(Path file) {
        return switch (file.toString()) {
            case "/dev/stdout", "/dev/fd/1", "/proc/self/fd/1" -> FileDescriptor.out;
            case "/dev/stderr", "/dev/fd/2", "/proc/self/fd/2" -> FileDescriptor.err;
            default -> null;
        };
    }

    boolean replaces(StagedFile other) {
        return !device && target.equals(other.target);
    }

    OutputStream open() throws IOException {
        try {
            String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
            Path file = device
                    ? Files.createTempFile("graphsure", ".tmp")
                    : Files.createFile(target.resolveSibling(".graphsure-" + unique + ".tmp"));
            draft = file;
            channel = FileChannel.open(file, StandardOpenOption.WRITE);
            if (!device && Files.exists(target)) {
                copyPermissions(file);
            }
        } catch (FileSystemException e) {
            discard();
            throw Failures.of(name, e);
        }
        OutputStream sink = new KeptOpen(Channels.newOutputStream(channel));
        boolean gzipped = name.toLowerCase(Locale.ROOT).endsWith(".gz");
        stream = new BufferedOutputStream(gzipped ? new GZIPOutputStream(sink, 1 << 16) : sink, 1 << 16);
        return new KeptOpen(stream);
    }

    private void copyPermissions(Path file) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null) {
            PosixFileAttributes old = Files.readAttributes(target, PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notAllowed) {
                // Only root may give a file away; the content is what must not be lost.
            }
        }
    }

    void finish() throws IOException {
        Objects.requireNonNull(stream).close();
        try (FileChannel written = Objects.requireNonNull(channel)) {
            if (!device) {
                written.force(false);
            }
        }
    }

    void sendIfDevice() throws IOException {
        FileDescriptor standard = standardStream(target);
        if (standard != null) {
            Files.copy(Objects.requireNonNull(draft), new FileOutputStream(standard));
        } else if (device) {
            try (OutputStream out = Files.newOutputStream(target, StandardOpenOption.APPEND)) {
                Files.copy(Objects.requireNonNull(draft), out);
            }
        }
    }

    void renameIfFile() throws IOException {
        if (!device) {
            Files.move(Objects.requireNonNull(draft), target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    void discard() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            // The content is being thrown away, and an earlier failure is the one to report.
        }
        removeDraft();
    }

    void removeDraft() {
        try {
            if (draft != null) {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            // A stray hidden file does less harm than hiding the failure that led here.
        }
    }

    /** Passes bytes on, and only flushes when it is closed. */
    private static final class KeptOpen extends FilterOutputStream {
        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}

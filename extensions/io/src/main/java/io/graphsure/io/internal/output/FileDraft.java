package io.graphsure.io.internal.output;

import io.graphsure.io.internal.storage.IoFailures;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * A hidden file beside its target. It is created with the first bytes that leave the buffer, so a process that is
 * killed outright before then leaves nothing behind.
 */
public final class FileDraft extends Draft {
    private final Path file;
    private @Nullable FileChannel channel;
    private @Nullable Path backup;
    private boolean discarded;

    FileDraft(Target target) throws IOException {
        super(target);
        file = target.hiddenSibling();
    }

    @Override
    void store(ByteBuffer bytes) throws IOException {
        try {
            FileChannel out = channel();
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private synchronized FileChannel channel() throws IOException {
        requireWanted();
        if (channel == null) {
            channel = FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            copyPermissions();
        }
        return channel;
    }

    private void copyPermissions() throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
        if (view != null && Files.exists(target.path())) {
            PosixFileAttributes old = Files.readAttributes(target.path(), PosixFileAttributes.class);
            view.setPermissions(old.permissions());
            try {
                view.setGroup(old.group());
                view.setOwner(old.owner());
            } catch (FileSystemException notAllowed) {
                // Only root may give a file away; the content is what must not be lost.
            }
        }
    }

    @Override
    public void finish() throws IOException {
        super.finish();
        try (FileChannel written = channel()) {
            written.force(false);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Renames finished drafts over their targets: all of them, or none. */
    public static void replaceAll(List<FileDraft> drafts) throws IOException {
        // The last rename is never undone.
        for (int i = 0; i < drafts.size() - 1; i++) {
            drafts.get(i).backUp();
        }
        int replaced = 0;
        try {
            for (; replaced < drafts.size(); replaced++) {
                drafts.get(replaced).replace();
            }
        } catch (IOException e) {
            IOException failure = e;
            for (FileDraft draft : drafts.subList(0, replaced)) {
                try {
                    draft.undo();
                } catch (IOException stuck) {
                    failure = new IOException(failure.getMessage() + " " + stuck.getMessage(), failure);
                }
            }
            throw failure;
        }
    }

    /** Keeps what the target holds now, for {@link #undo}. */
    private synchronized void backUp() throws IOException {
        requireWanted();
        if (!Files.isRegularFile(target.path())) {
            return;
        }
        backup = target.hiddenSibling();
        try {
            try {
                Files.createLink(backup, target.path());
            } catch (FileSystemException | UnsupportedOperationException noHardLinks) {
                Files.copy(target.path(), backup, StandardCopyOption.COPY_ATTRIBUTES);
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private synchronized void replace() throws IOException {
        requireWanted();
        try {
            Files.move(file, target.path(), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw target.failure(e);
        }
    }

    /** Puts the target back as it was at {@link #backUp}. A backup that cannot be put back is kept, and named. */
    private synchronized void undo() throws IOException {
        Path old = backup;
        backup = null;
        try {
            if (old == null) {
                Files.deleteIfExists(target.path());
            } else {
                Files.move(old, target.path(), StandardCopyOption.ATOMIC_MOVE);
            }
        } catch (IOException e) {
            throw new IOException(
                    target.name() + ": was written, and cannot be taken back (" + IoFailures.reason(e) + ")."
                            + (old == null ? "" : " Its earlier content is in " + old + "."),
                    e);
        }
    }

    @Override
    public synchronized void discard() {
        discarded = true;
        IOUtils.closeQuietly(channel);
        remove(file);
        if (backup != null) {
            remove(backup);
        }
    }

    private static void remove(Path hidden) {
        try {
            Files.deleteIfExists(hidden);
        } catch (IOException e) {
            // A stray hidden file does less harm than hiding the failure that led here.
        }
    }

    private synchronized IOException failure(IOException cause) {
        requireWanted();
        IoFailures.checkInterrupt();
        return target.failure(cause);
    }

    /** A shutdown discards the draft from another thread, while this one runs on. */
    private void requireWanted() {
        if (discarded) {
            throw new CancellationException(target.name() + " was discarded before it was complete.");
        }
    }
}

package io.graphsure.io.internal.output;

import io.graphsure.io.internal.storage.Scratch;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** The bytes for a device or a pipe, which wait in a temporary file because nothing sent there can be taken back. */
public final class DeviceDraft extends Draft {
    private final FileChannel scratch;

    DeviceDraft(Target target) throws IOException {
        super(target);
        try {
            scratch = Scratch.open();
        } catch (IOException e) {
            throw Scratch.named(e);
        }
    }

    @Override
    void store(ByteBuffer bytes) throws IOException {
        try {
            Scratch.write(scratch, bytes, scratch.size());
        } catch (IOException e) {
            throw Scratch.named(e);
        }
    }

    /** Sends the finished content. */
    public void send() throws IOException {
        FileDescriptor standard = Target.standardStream(target.path());
        try {
            InputStream content = Channels.newInputStream(scratch);
            if (standard != null) {
                content.transferTo(new FileOutputStream(standard));
                return;
            }
            try (OutputStream out = Files.newOutputStream(target.path(), StandardOpenOption.APPEND)) {
                content.transferTo(out);
            }
        } catch (IOException e) {
            throw target.failure(e);
        }
    }

    @Override
    public void discard() {
        try {
            scratch.close();
        } catch (IOException e) {
            // The content is being thrown away, and an earlier failure is the one to report.
        }
    }
}

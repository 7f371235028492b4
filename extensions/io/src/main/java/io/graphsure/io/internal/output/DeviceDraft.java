package io.graphsure.io.internal.output;

import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.storage.Spool;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** The bytes for a device or a pipe, which are held back because nothing sent there can be taken back. */
public final class DeviceDraft extends Draft {
    private final Spool spool = new Spool(Scratch.memoryBudget());

    DeviceDraft(Target target) throws IOException {
        super(target);
    }

    @Override
    void store(ByteBuffer bytes) {
        spool.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    }

    /** Sends the finished content. */
    public void send() throws IOException {
        FileDescriptor standard = Target.standardStream(target.path());
        try {
            InputStream content = spool.open();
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
        spool.close();
    }
}

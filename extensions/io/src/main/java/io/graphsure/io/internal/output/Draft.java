package io.graphsure.io.internal.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.zip.GZIPOutputStream;

/** An output that is not yet in its place. Its failures name the target. */
public abstract sealed class Draft permits DeviceDraft, FileDraft {
    private static final int BUFFER = 1 << 16;

    final Target target;
    private final OutputStream encoder;

    Draft(Target target) throws IOException {
        this.target = target;
        // The buffer also holds back the header of gzip, so nothing is stored before there is content.
        OutputStream buffered = new BufferedOutputStream(new Storage(), BUFFER);
        encoder = target.name().toLowerCase(Locale.ROOT).endsWith(".gz")
                ? new BufferedOutputStream(new GZIPOutputStream(buffered, BUFFER), BUFFER)
                : buffered;
    }

    /** Starts an empty draft. */
    public static Draft of(Target target) throws IOException {
        return target.isDevice() ? new DeviceDraft(target) : new FileDraft(target);
    }

    /** Returns where the draft will go. */
    public final Target target() {
        return target;
    }

    /** Returns a stream for the content. Neither flushing nor closing it has any effect, as only the whole counts. */
    public final OutputStream stream() {
        return new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                encoder.write(b);
            }

            @Override
            public void write(byte[] bytes, int offset, int length) throws IOException {
                encoder.write(bytes, offset, length);
            }
        };
    }

    /** Stores the last of the content. */
    public void finish() throws IOException {
        encoder.close();
    }

    /** Gives up the draft and its storage. It may be called twice, and from any thread. */
    public abstract void discard();

    /** Appends bytes to the draft's storage. */
    abstract void store(ByteBuffer bytes) throws IOException;

    private final class Storage extends OutputStream {
        @Override
        public void write(int b) throws IOException {
            write(new byte[] {(byte) b}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            store(ByteBuffer.wrap(bytes, offset, length));
        }
    }
}

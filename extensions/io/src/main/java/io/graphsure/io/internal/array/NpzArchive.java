package io.graphsure.io.internal.array;

import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.spi.Expansion;
import io.graphsure.io.spi.Source;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.input.ChecksumInputStream;

/** The arrays in a zip. No more of one is inflated than its stated size, and that has a limit. */
final class NpzArchive {
    private static final long MOST_BYTES = 4L << 30;

    private static final String SUFFIX = ".npy";

    private final Source source;

    NpzArchive(Source source) {
        this.source = source;
    }

    List<String> arrays() throws IOException {
        try (ZipFile zip = new ZipFile(source.path().toFile())) {
            return zip.stream()
                    .map(ZipEntry::getName)
                    .filter(name -> name.endsWith(SUFFIX))
                    .map(name -> name.substring(0, name.length() - SUFFIX.length()))
                    .toList();
        }
    }

    NpyStream open(String array) throws IOException {
        ZipFile zip = new ZipFile(source.path().toFile());
        try {
            ZipEntry entry = zip.getEntry(array + SUFFIX);
            if (entry == null) {
                throw new IOException("it lacks the array " + array);
            }
            FileLimits.require(
                    source.path().toString(), entry.getSize(), MOST_BYTES, "bytes in an array after decompression");
            Expansion.check("an array", Files.size(source.path()), entry.getSize());
            // ZipFile checks neither an entry's size nor its checksum.
            InputStream checked = ChecksumInputStream.builder()
                    .setInputStream(zip.getInputStream(entry))
                    .setChecksum(new CRC32())
                    .setExpectedChecksumValue(entry.getCrc())
                    .setCountThreshold(entry.getSize())
                    .get();
            return new NpyStream(
                    new FilterInputStream(checked) {
                        @Override
                        public void close() throws IOException {
                            zip.close();
                        }
                    },
                    entry.getSize(),
                    source);
        } catch (IOException | RuntimeException e) {
            zip.close();
            throw e;
        }
    }
}

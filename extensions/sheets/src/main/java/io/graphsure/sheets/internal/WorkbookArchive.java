package io.graphsure.sheets.internal;

import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Checks a workbook's zip before any of it is parsed, so that no part expands without limit. */
final class WorkbookArchive {
    private static final long MOST_BYTES = 4L << 30;

    /** Real sheets expand up to about 30 times. */
    private static final int MOST_EXPANSION = 200;

    private static final int SPARE_BYTES = 16 << 20;
    private static final int HEAP_PER_BYTE = 3;

    private WorkbookArchive() {}

    static boolean has(Path path, String part) {
        try (ZipFile zip = new ZipFile(path.toFile())) {
            return zip.getEntry(part) != null;
        } catch (IOException damaged) {
            return false;
        }
    }

    static void check(Source source) throws IOException {
        long limit = Math.min(MOST_BYTES, SPARE_BYTES + MOST_EXPANSION * Files.size(source.path()));
        try (ZipFile zip = new ZipFile(source.path().toFile())) {
            if (zip.stream().mapToDouble(entry -> (double) entry.getSize()).sum() > (double) limit) {
                throw source.refusal("the workbook expands to more than " + MOST_EXPANSION
                        + " times its size or to more than 4 GB, which is the limit. Save the sheet as CSV.");
            }
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (entry.getName().toLowerCase(Locale.ROOT).endsWith("sharedstrings.xml")) {
                    source.reserve(HEAP_PER_BYTE * entry.getSize());
                }
                requireAsStated(zip, entry);
            }
        } catch (ZipException e) {
            throw new IOException("it is damaged or cut short (" + e.getMessage() + ")", e);
        }
    }

    private static void requireAsStated(ZipFile zip, ZipEntry entry) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            in.skipNBytes(entry.getSize());
            if (in.read() >= 0 || in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("a part does not have its stated size and checksum");
            }
        }
    }
}

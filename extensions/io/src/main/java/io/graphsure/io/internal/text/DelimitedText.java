package io.graphsure.io.internal.text;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.Spool;
import io.graphsure.io.option.DecimalMark;
import java.io.IOException;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** A text file as a table. */
public final class DelimitedText implements Grid {
    private static final int SAMPLED_LINES = 200;

    private final TextFile file;
    private final boolean hashStartsComment;
    private final char delimiter;
    private final long memoryBudget;
    private @Nullable Spool copy;
    private boolean takesHashedRows;

    /**
     * Finds the delimiter from the file's head.
     *
     * @param hashedIds whether ids are known to start with {@code #}, which then needs a space after it to start a
     *     comment
     */
    public DelimitedText(TextFile file, DecimalMark decimal, boolean hashedIds, long memoryBudget) {
        file.requireText();

        this.file = file;
        this.memoryBudget = memoryBudget;
        hashStartsComment = !hashedIds && !idsAreHashtags(file.head());
        delimiter = Delimiters.find(file, decimal, hashStartsComment);
    }

    private static boolean idsAreHashtags(Lines lines) {
        int tagged = 0;
        int others = 0;
        while (tagged + others < SAMPLED_LINES && lines.next()) {
            int at = lines.start();
            if (at + 1 < lines.end() && lines.buffer()[at] == '#') {
                tagged += Character.isLetterOrDigit(lines.buffer()[at + 1]) ? 1 : 0;
            } else if (at < lines.end()) {
                others++;
            }
        }
        boolean endsUntagged = others == 1 && lines.end() > lines.start() && lines.buffer()[lines.start()] != '#';
        return tagged > 1 && others <= 1 && !endsUntagged;
    }

    /** Takes whole rows that start with {@code #} for data, as no other file can tell whether such ids exist. */
    public DelimitedText takingHashedRows() {
        takesHashedRows = true;
        return this;
    }

    /** Returns whether the file began with a byte-order mark. */
    public boolean isMarked() {
        return file.isMarked();
    }

    @Override
    public String name() {
        return file.name();
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    @Override
    public boolean isBare() {
        return false;
    }

    @Override
    public Row head() {
        return new DelimitedRow(file.head(), delimiter, hashStartsComment).takingHashedRows(takesHashedRows);
    }

    @Override
    public boolean headIsWhole() {
        return file.headIsWhole();
    }

    @Override
    public Row rows() {
        return new DelimitedRow(new Lines(file, copy == null ? file : copy.open()), delimiter, hashStartsComment)
                .takingHashedRows(takesHashedRows);
    }

    /** A private copy can be read again even if the file is a pipe, or is replaced meanwhile. */
    @Override
    public void keep() {
        copy = new Spool(memoryBudget);
        try {
            IOUtils.copy(file, copy, 1 << 16);
        } catch (IOException e) {
            throw IoFailures.of(name(), e);
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(copy);
    }
}

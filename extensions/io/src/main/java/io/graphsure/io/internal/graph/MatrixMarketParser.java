package io.graphsure.io.internal.graph;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DecimalMark;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads a square real matrix in Matrix Market's coordinate or array form. */
final class MatrixMarketParser implements MatrixParser {
    /** A size is believed as far as the entries could account for it, with this much to spare. */
    private static final int SPARE_VERTICES = 1_000_000;

    private final Row row;
    private final NumberParser numbers;
    private final Repairs repairs;
    private final boolean array;
    private final boolean pattern;
    private final boolean triangle;
    private final int size;
    private final long entries;

    MatrixMarketParser(TextFile file, DecimalMark decimal, Repairs repairs) {
        numbers = new NumberParser(decimal);
        this.repairs = repairs;
        row = new Row(file.lines(), Row.WHITESPACE);
        for (int idle = 0; row.nextLine() && row.lines().text().isEmpty(); idle++) {
            row.requireFewIdleLines(idle);
        }
        List<String> banner =
                List.of(row.lines().text().toLowerCase(Locale.ROOT).split("[\\s%]+", -1));
        array = banner.contains("array");
        pattern = banner.contains("pattern");
        triangle = banner.contains("symmetric") || banner.contains("hermitian");
        if (!banner.contains("matrixmarket") || (!array && !banner.contains("coordinate"))) {
            throw row.error(Message.of("expected \"%%MatrixMarket matrix coordinate\" or \"array\".")
                    .then("For a graph in another format, use ", IoSettings.GRAPH_FORMAT.with(), "."));
        }
        if (banner.contains("complex") || banner.contains("skew-symmetric") || (array && pattern)) {
            throw row.error("the matrix must be real, integer or pattern, and general or symmetric.");
        }
        if (!row.next() || row.size() != (array ? 2 : 3)) {
            throw row.error("expected the numbers of rows" + (array ? " and columns." : ", columns and entries."));
        }
        size = row.claimedCount(0, FileLimits.VERTICES, "rows");
        if (row.claimedCount(1, FileLimits.VERTICES, "columns") != size) {
            throw row.error("the matrix must be square, but is " + row.text(0) + " by " + row.text(1) + ".");
        }
        entries = !array
                ? row.claimedCount(2, FileLimits.EDGES, "entries")
                : triangle ? size * (size + 1L) / 2 : (long) size * size;
        if (entries > FileLimits.EDGES) {
            throw Messages.overLimit(row.place(), FileLimits.EDGES, "entries");
        }
        if (size > SPARE_VERTICES + 10 * entries) {
            throw row.error(Messages.count(size, "row") + " are too many for " + Messages.count(entries, "entry")
                    + ". The limit is a million rows, and ten more for each entry.");
        }
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean isTriangle() {
        return triangle;
    }

    @Override
    public @Nullable Labels labels() {
        return null;
    }

    @Override
    public void read(Sink sink) {
        long found = array ? readArray(sink) : readCoordinates(sink);
        if (found != entries) {
            throw row.error("the header counts " + Messages.count(entries, "entry") + ", but the file ends after "
                    + found + ". Mend the count, or check that the file is whole.");
        }
        numbers.finish(Row.WHITESPACE, repairs);
    }

    private long readCoordinates(Sink sink) {
        long found = 0;
        for (; row.next(); found++) {
            requireRoom(found);
            if (row.size() != (pattern ? 2 : 3)) {
                throw row.error("expected a row" + (pattern ? " and a column" : ", a column and a value")
                        + ", but found " + Messages.quote(row.lines().text()) + ".");
            }
            sink.accept(index(0), index(1), pattern ? 1 : value(2), row, 2);
        }
        return found;
    }

    private long readArray(Sink sink) {
        long found = 0;
        int i = 0;
        int j = 0;
        while (row.next()) {
            for (int cell = 0; cell < row.size(); cell++) {
                requireRoom(found++);
                sink.accept(i, j, value(cell), row, cell);
                if (++i == size) {
                    j++;
                    i = triangle ? j : 0;
                }
            }
        }
        return found;
    }

    private void requireRoom(long found) {
        if (found == entries) {
            throw row.error(
                    "the header counts " + Messages.count(entries, "entry") + ", but there are more. Mend the count.");
        }
    }

    private double value(int cell) {
        return numbers.parse(row, cell);
    }

    private int index(int cell) {
        long index = row.wholeNumber(cell, "an index");
        if (index < 1 || index > size) {
            throw row.error("an index must be from 1 to " + size + ", but was " + index + ".");
        }
        return (int) index - 1;
    }
}

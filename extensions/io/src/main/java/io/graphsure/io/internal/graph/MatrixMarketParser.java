package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Matrix;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a real matrix in Matrix Market's coordinate or array form, once. */
public final class MatrixMarketParser implements EdgeSource, MatrixParser, Matrix {
    private static final int MOST_ENTRIES = 2_000_000_000;

    private final Row row;
    private final NumberParser numbers;
    private final Repairs repairs;
    private final boolean array;
    private final boolean pattern;
    private final boolean triangle;
    private final int rows;
    private final int columns;
    private final long entries;

    MatrixMarketParser(TextSource source) {
        this(source.text(), source.options().decimal(), source.repairs());
    }

    /** Reads the header. */
    public MatrixMarketParser(TextFile file, DecimalMark decimal, Repairs repairs) {
        numbers = new NumberParser(decimal);
        this.repairs = repairs;
        row = new DelimitedRow(file.lines());
        for (int idle = 0; row.nextLine() && row.text().isEmpty(); idle++) {
            row.requireFewIdleLines(idle);
        }
        List<String> banner = List.of(row.text().toLowerCase(Locale.ROOT).split("[\\s%]+", -1));
        array = banner.contains("array");
        pattern = banner.contains("pattern");
        triangle = banner.contains("symmetric") || banner.contains("hermitian");
        if (!banner.contains("matrixmarket") || (!array && !banner.contains("coordinate"))) {
            throw row.error(
                    "expected \"%%MatrixMarket matrix coordinate\" or \"array\".",
                    remedy("For a graph in another format, use {}.", IoSettings.GRAPH_FORMAT));
        }
        if (banner.contains("complex") || banner.contains("skew-symmetric") || (array && pattern)) {
            throw row.error("the matrix must be real, integer or pattern, and general or symmetric.");
        }
        if (!row.next() || row.size() != (array ? 2 : 3)) {
            throw row.error("expected the numbers of rows" + (array ? " and columns." : ", columns and entries."));
        }
        rows = row.claimedCount(0, FileLimits.VERTICES, "rows");
        columns = row.claimedCount(1, FileLimits.VERTICES, "columns");
        entries = !array
                ? row.claimedCount(2, MOST_ENTRIES, "entries")
                : triangle ? size() * (rows + 1L) / 2 : (long) rows * columns;
        FileLimits.requireBelievable(row.place(), Math.max(rows, columns), entries);
    }

    @Override
    public ParsedGraph graph(EdgeOptions options) {
        FileLimits.require(row.place(), entries, FileLimits.EDGES, "entries");
        return graph(row.file(), "Matrix Market", options, repairs);
    }

    @Override
    public Optional<Matrix> values() {
        return Optional.of(this);
    }

    @Override
    public int rows() {
        return rows;
    }

    @Override
    public int columns() {
        return columns;
    }

    @Override
    public int size() {
        if (rows != columns) {
            throw row.error("the matrix must be square, but is " + rows + " by " + columns + ".");
        }
        return rows;
    }

    @Override
    public void forEach(Visitor visitor) {
        read((i, j, value, line, cell) -> {
            double entry =
                    MissingMarkers.DEFAULT.matches(line, cell, value) ? value : MatrixParser.finite(value, line, cell);
            try {
                visitor.visit(i, j, entry);
                if (triangle && i != j) {
                    visitor.visit(j, i, entry);
                }
            } catch (IOException e) {
                throw line.error(e.getMessage() + ".");
            }
        });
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
        numbers.finish(repairs);
    }

    private long readCoordinates(Sink sink) {
        long found = 0;
        for (; row.next(); found++) {
            requireRoom(found);
            if (row.size() != (pattern ? 2 : 3)) {
                throw row.error("expected a row" + (pattern ? " and a column" : ", a column and a value")
                        + ", but found " + Messages.quote(row.text()) + ".");
            }
            sink.accept(index(0, rows), index(1, columns), pattern ? 1 : value(2), row, 2);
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
                if (++i == rows) {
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

    private int index(int cell, int size) {
        long index = row.wholeNumber(cell, "an index");
        if (index < 1 || index > size) {
            throw row.error("an index must be from 1 to " + size + ", but was " + index + ".");
        }
        return (int) index - 1;
    }
}

package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.time.TimeColumn;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Recognises a long table that was refused as a wide one, to name its likely columns. It never affects a reading. */
public final class LongTableHint {
    private static final int MOST_COLUMNS = 32;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_TEXTS = 100;

    private final ScannedTable sheet;
    private final boolean headed;
    private final @Nullable Vertices vertices;
    private final VertexFinder finder;
    private final List<String> names;

    /** The hash of each of the first cells, by column. */
    private final int[][] hashes;

    private LongTableHint(ScannedTable sheet, @Nullable Vertices vertices) {
        this.sheet = sheet;
        this.vertices = vertices;
        headed = sheet.preview().looksHeaded();
        finder = new VertexFinder(vertices);
        names = sheet.names(headed);
        hashes = new int[sheet.width()][Math.min(MOST_ROWS, sheet.rowCount(headed))];
        TableRows cursor = sheet.rows(headed);
        for (int row = 0; row < hashes[0].length && cursor.next(); row++) {
            for (int column = 0; column < hashes.length; column++) {
                hashes[column][row] = cursor.row().text(column).hashCode();
            }
        }
    }

    /** Returns a refusal with the remedy for a long table in front, if the table looks like one. */
    public static InvalidInputException addTo(
            InvalidInputException refusal, ScannedTable sheet, @Nullable Vertices vertices) {
        if (sheet.width() < 3 || sheet.width() > MOST_COLUMNS || sheet.rowCount(true) < 2) {
            return refusal;
        }
        return new LongTableHint(sheet, vertices)
                .find()
                .map(columns -> Messages.error(
                        sheet.file(),
                        "this looks like a long table, with a row for each vertex and time.",
                        remedy(
                                "If it is, name the columns of the vertex, the time and the value, as in {}.",
                                IoSettings.LONG.with(columns.toArray())),
                        remedy("It cannot be read as a wide one: {}", refusal.codedMessage())))
                .orElse(refusal);
    }

    private Optional<List<String>> find() {
        List<Integer> times = likeliest(this::timeScore);
        for (int vertex : likeliest(this::vertexScore)) {
            for (int time : times) {
                if (time != vertex && 10 * distinctPairs(vertex, time) >= 9L * hashes[time].length) {
                    return likeliest(column -> column == vertex || column == time ? 0 : valueScore(column)).stream()
                            .findFirst()
                            .map(value -> List.of(name(vertex), name(time), name(value)));
                }
            }
        }
        return Optional.empty();
    }

    /** Returns the columns whose score is above 0, the highest first. */
    private List<Integer> likeliest(IntUnaryOperator score) {
        int[] scores = IntStream.range(0, hashes.length).map(score).toArray();
        return IntStream.range(0, scores.length)
                .filter(column -> scores[column] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(column -> -scores[column]))
                .toList();
    }

    private int vertexScore(int column) {
        // In a huge table that is sorted by time, the first rows may all have different vertices.
        boolean outnumbersGraph = vertices != null
                && hashes[column].length == MOST_ROWS
                && sheet.rowCount(headed) >= 1.5 * vertices.size();
        if (!(repeats(column) || outnumbersGraph)
                || sheet.kind(column, headed) == Census.Kind.NUMBERS
                || namesTime(column)) {
            return 0;
        }
        List<String> texts = sheet.column(column, headed, MOST_TEXTS);
        boolean named = ColumnNames.ID.matches(names.get(column)) || ColumnNames.NAME.matches(names.get(column));
        if (finder.isLabelled()) {
            return finder.share(texts) > 0.5 ? (named ? 2 : 1) : 0;
        }
        return TimeColumn.areDates(texts) ? 0 : named ? 3 : sheet.isText(column, headed) ? 2 : 1;
    }

    private int timeScore(int column) {
        if (sheet.isText(column, headed)) {
            return TimeColumn.areDates(sheet.column(column, headed, MOST_TEXTS)) ? 3 : 0;
        }
        return namesTime(column) ? 2 : repeats(column) ? 1 : 0;
    }

    /** Without a telling name, the last numbers are the likeliest. */
    private int valueScore(int column) {
        return !sheet.kind(column, headed).isNumeric()
                ? 0
                : names.get(column).equalsIgnoreCase("value") ? MOST_COLUMNS + 1 : column + 1;
    }

    private boolean namesTime(int column) {
        return ColumnNames.TIME.matches(names.get(column));
    }

    private boolean repeats(int column) {
        return 3 * distinctPairs(column, column) <= 2L * hashes[column].length;
    }

    private long distinctPairs(int one, int other) {
        return IntStream.range(0, hashes[one].length)
                .mapToLong(row -> ((long) hashes[one][row] << Integer.SIZE) + hashes[other][row])
                .distinct()
                .count();
    }

    /** A comma would split the flag's value. */
    private String name(int column) {
        String name = names.get(column);
        return Messages.isShowable(name) && !name.contains(",") && names.indexOf(name) == column
                ? name
                : Integer.toString(column + 1);
    }
}

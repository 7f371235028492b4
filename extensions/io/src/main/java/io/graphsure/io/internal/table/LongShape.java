package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import com.carrotsearch.hppc.LongHashSet;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Orientation;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises a long table, which has a row for each vertex and time, and finds its likely columns. */
public final class LongShape {
    private static final int MOST_COLUMNS = 64;
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_TEXTS = 100;

    /** The score from which a column is a time or a vertex by its name or its cells, and not just by repeating. */
    private static final int EVIDENT = 2;

    private static final Pattern MEASURED =
            Pattern.compile("(?i)value|concentration|measure|reading|result|cases|deaths");

    private final ScannedTable sheet;
    private final TableOptions options;
    private final boolean headed;
    private final @Nullable Vertices vertices;
    private final List<String> names;

    /** The hash of each of the first cells, by column. */
    private int[][] hashes = {};

    /**
     * The columns of a long table.
     *
     * @param values the candidates for the value, the likeliest first
     */
    private record Guess(int vertex, int time, List<Integer> values, boolean isEvident) {}

    /** Prepares to look at a table. */
    public LongShape(ScannedTable sheet, @Nullable Vertices vertices, TableOptions options) {
        this.sheet = sheet;
        this.vertices = vertices;
        this.options = options;
        headed = options.header() == Header.AUTO ? sheet.preview().looksHeaded() : options.header() == Header.YES;
        names = sheet.names(headed);
    }

    /** Returns the columns of the vertex, the time and the value if they leave no doubt, and otherwise none. */
    public List<String> plainColumns(Repairs repairs) {
        if (!hasRoom()
                || options.orientation() != Orientation.AUTO
                || options.columns().size() > 1
                || sheet.preview().grid().isBare()
                || IntStream.range(0, sheet.width()).noneMatch(column -> isTime(column) && repeatsEarly(column))) {
            return List.of();
        }
        List<String> columns = guess().filter(
                        found -> found.isEvident() && found.values().size() == 1)
                .map(this::namesOf)
                .orElse(List.of());
        if (!columns.isEmpty()) {
            repairs.assume(
                    "read it as a long table, with the vertex, the time and the value in " + Messages.examples(columns)
                            + ".",
                    remedy("To name others, use {}.", IoSettings.LONG));
        }
        return columns;
    }

    /** Returns a refusal with the remedy for a long table in front, if the table looks like one. */
    public InvalidInputException withHint(InvalidInputException refusal) {
        return (hasRoom() ? guess() : Optional.<Guess>empty())
                .map(found -> Messages.error(
                        sheet.file(),
                        "this looks like a long table, with a row for each vertex and time.",
                        remedy(
                                "If it is, name the columns of the vertex, the time and the value, as in {}.",
                                IoSettings.LONG.with(namesOf(found).toArray())),
                        remedy(
                                "The values could be in {}.",
                                Messages.examples(
                                        found.values().stream().map(this::name).toList())),
                        remedy("It cannot be read as a wide one: {}", refusal.codedMessage())))
                .orElse(refusal);
    }

    private boolean hasRoom() {
        return sheet.width() >= 3
                && sheet.width() <= MOST_COLUMNS
                && sheet.rowCount(true) >= 2
                && !TableOptions.NONE.equals(options.idColumn());
    }

    /** Spares a table with a row for each time the hashing of all its cells. */
    private boolean repeatsEarly(int column) {
        List<String> cells = sheet.column(column, headed, MOST_ROWS);
        return new HashSet<>(cells).size() < cells.size();
    }

    private Optional<Guess> guess() {
        hashes = new int[sheet.width()][Math.min(MOST_ROWS, sheet.rowCount(headed))];
        TableRows cursor = sheet.rows(headed);
        for (int row = 0; row < hashes[0].length && cursor.next(); row++) {
            for (int column = 0; column < hashes.length; column++) {
                hashes[column][row] = cursor.row().text(column).hashCode();
            }
        }
        int instrument = ColumnNames.INSTRUMENT.find(names);
        List<Integer> times = likeliest(this::timeScore);
        for (int vertex : likeliest(this::vertexScore)) {
            for (int time : times) {
                TimeParts parts = TimeParts.around(sheet, headed, time);
                int[] key = IntStream.concat(
                                IntStream.of(vertex, instrument < 0 ? vertex : instrument),
                                IntStream.of(parts.columns()))
                        .toArray();
                List<Integer> values = parts.includes(vertex) || 10 * distinct(key) < 9L * hashes[time].length
                        ? List.of()
                        : values(vertex, parts, key);
                if (!values.isEmpty()) {
                    return Optional.of(new Guess(
                            vertex,
                            time,
                            values,
                            vertexScore(vertex) >= EVIDENT && timeScore(time) >= EVIDENT && repeats(parts.columns())));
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
                || distinct(column) < 2
                || sheet.kind(column, headed) == Census.Kind.NUMBERS
                || isTime(column)) {
            return 0;
        }
        if (options.idColumn() != null) {
            return ColumnNames.indexOf(names, options.idColumn()) == column ? EVIDENT : 0;
        }
        boolean named = ColumnNames.ID.matches(names.get(column)) || ColumnNames.NAME.matches(names.get(column));
        int likelihood = named ? 3 : sheet.isText(column, headed) ? 2 : 1;
        if (vertices == null || !vertices.isLabelled()) {
            return likelihood;
        }
        List<String> texts = sheet.column(column, headed, MOST_TEXTS);
        boolean matches = Stream.concat(
                        Stream.of(vertices), vertices.keys().stream().map(vertices::under))
                .anyMatch(keyed -> new VertexFinder(keyed).share(texts) > 0.5);
        return !matches ? 0 : ColumnNames.INSTRUMENT.matches(names.get(column)) ? likelihood : likelihood + 1;
    }

    private int timeScore(int column) {
        return isTime(column)
                ? (sheet.isText(column, headed) ? 3 : EVIDENT)
                : !sheet.isText(column, headed) && repeats(column) ? 1 : 0;
    }

    private boolean isTime(int column) {
        if (!sheet.isText(column, headed)) {
            return ColumnNames.TIME.matches(names.get(column));
        }
        List<String> cells = TimeParts.sample(sheet, headed, column);
        return !cells.isEmpty()
                && cells.get(0).chars().filter(Character::isDigit).count() > 2
                && TimeColumn.areDates(cells);
    }

    /** Narrows the columns of numbers down by each sign of a measurement, unless that leaves none. */
    private List<Integer> values(int vertex, TimeParts time, int[] key) {
        BitSet numeric = SignalColumns.numeric(sheet, new WideLayout(true, headed, vertex));
        IntStream.of(key).forEach(numeric::clear);
        if (options.columns().size() == 1) {
            int given = ColumnNames.indexOf(names, options.columns().get(0));
            return given >= 0 && numeric.get(given) ? List.of(given) : List.of();
        }
        numeric.andNot(SignalColumns.places(names));
        int[] timeColumns = time.columns();
        List<Integer> left = numeric.stream().boxed().toList();
        for (Predicate<Integer> sign : List.<Predicate<Integer>>of(
                column -> !sheet.holdsCodes(column, headed),
                column -> distinct(vertex, column) > distinct(vertex),
                column -> distinct(IntStream.concat(IntStream.of(timeColumns), IntStream.of(column))
                                .toArray())
                        > distinct(timeColumns),
                column -> !ColumnNames.POPULATION.matches(names.get(column)),
                column -> names.get(column).matches("(?i)(obs.)?value"))) {
            List<Integer> showing = left.stream().filter(sign).toList();
            left = showing.isEmpty() ? left : showing;
        }
        // Without a telling name, the last numbers are the likeliest.
        return left.stream()
                .sorted(Comparator.comparingInt(column ->
                        MEASURED.matcher(names.get(column)).find() ? column - MOST_COLUMNS : -column + MOST_COLUMNS))
                .toList();
    }

    private boolean repeats(int... columns) {
        return 3 * distinct(columns) <= 2L * hashes[0].length;
    }

    /** Returns the number of different rows that some columns make. */
    private long distinct(int... columns) {
        LongHashSet seen = new LongHashSet();
        for (int row = 0; row < hashes[0].length; row++) {
            long hash = 0;
            for (int column : columns) {
                hash = (hash + hashes[column][row]) * 0x9E3779B97F4A7C15L;
            }
            seen.add(hash);
        }
        return seen.size();
    }

    private List<String> namesOf(Guess guess) {
        return List.of(
                name(guess.vertex()), name(guess.time()), name(guess.values().get(0)));
    }

    /** A comma would split the flag's value. */
    private String name(int column) {
        String name = names.get(column);
        return Messages.isShowable(name) && !name.contains(",") && names.indexOf(name) == column
                ? name
                : Integer.toString(column + 1);
    }
}

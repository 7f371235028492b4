package io.graphsure.io.internal.format;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.CellText;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The columns that could identify a file's vertices, the likeliest first. A map often has several, such as a code, a
 * name and a row number, and a table may refer to any of them.
 */
public final class Keys {
    /** No ids. */
    public static final Keys NONE = new Keys(List.of());

    private static final int MOST = 16;
    private static final int SAMPLE = 400;
    private static final int LEADING_COLUMNS = 2;

    private final List<Key> keys;

    /**
     * Distinct ids, one for each vertex.
     *
     * @param name the column's, or empty if the file has its ids apart from any table
     */
    private record Key(String name, Labels labels, boolean whole) {
        /** A code is likelier than a row number, then comes a name, then any text. */
        int rank() {
            if (name.isEmpty() || ColumnNames.ID.matches(name)) {
                return labels.countsFrom() < 0 ? 0 : 1;
            }
            return ColumnNames.NAME.matches(name) ? 2 : whole ? 4 : 3;
        }

        /** Distinct whole numbers under another name are usually counts. */
        boolean standsAlone() {
            return rank() < 4;
        }

        long matches(List<String> cells) {
            return cells.stream()
                    .mapToInt(labels::indexOf)
                    .filter(vertex -> vertex >= 0)
                    .distinct()
                    .count();
        }
    }

    private Keys(List<Key> keys) {
        this.keys = keys;
    }

    /**
     * Finds a file's keys.
     *
     * @param given the column that the user named, {@link TableOptions#NONE}, or null
     */
    public static Keys of(FormatFile file, @Nullable String given, Repairs repairs) {
        if (TableOptions.NONE.equals(given)) {
            return NONE;
        }
        List<String> ids = file.read(Dataset::ids);
        if (!ids.isEmpty()) {
            Labels labels = new Labels();
            for (String id : ids) {
                if (!labels.addNew(id)) {
                    repairs.assume("left out the ids, since " + Messages.quote(id) + " is there twice.");
                    return NONE;
                }
            }
            return new Keys(List.of(new Key("", labels, false)));
        }
        return file.read(Dataset::table)
                .map(table -> ofColumns(file, table, given))
                .orElse(NONE);
    }

    private static Keys ofColumns(FormatFile file, Table table, @Nullable String given) {
        List<String> header = table.header();
        int only = given == null ? -1 : ColumnNames.resolve(file.name(), header, given, IoSettings.POINT_ID_COLUMN);
        Map<Integer, Labels> distinct = new LinkedHashMap<>();
        IntStream.range(0, header.size())
                .filter(column -> given == null || column == only)
                .forEach(column -> distinct.put(column, new Labels()));
        BitSet text = new BitSet();
        file.read(dataset -> {
            table.forEach(cells -> distinct.entrySet().removeIf(column -> {
                Object cell = cells.get(column.getKey());
                text.set(column.getKey(), cell instanceof String);
                boolean isId = cell instanceof String string
                        ? !string.isBlank()
                        : cell instanceof Number number && number.doubleValue() % 1 == 0;
                return !isId || !column.getValue().addNew(CellText.of(cell).strip());
            }));
            return distinct;
        });
        if (given != null && distinct.isEmpty()) {
            throw Messages.error(
                    file.name(),
                    Message.of(Messages.quote(header.get(only))
                                    + " cannot be the ids, as it has a repeated, empty or fractional value.")
                            .then("Name another column with ", IoSettings.POINT_ID_COLUMN.with(), "."));
        }
        return new Keys(distinct.entrySet().stream()
                .map(column -> new Key(
                        header.get(column.getKey()), column.getValue(), given == null && !text.get(column.getKey())))
                .sorted(Comparator.comparingInt(Key::rank))
                .limit(MOST)
                .toList());
    }

    private Optional<Key> usual() {
        return keys.stream().findFirst().filter(Key::standsAlone);
    }

    /** Returns the column that labels the vertices, or {@link TableOptions#NONE}. A file's own ids come first in its table. */
    public String column() {
        return usual().map(key -> key.name().isEmpty() ? "1" : key.name()).orElse(TableOptions.NONE);
    }

    /** Returns the vertices' ids, or null if no column is likely to be meant so. */
    public @Nullable Labels ids() {
        return usual().map(Key::labels).orElse(null);
    }

    /** Returns the end of a description. */
    public String description() {
        return usual().filter(key -> !key.name().isEmpty())
                .map(key -> ", with ids in " + Messages.quote(key.name()))
                .orElse("");
    }

    /** Returns the key that a graph names or that has the most of its labels, or else the usual ids. */
    public @Nullable Labels idsFor(Vertices graph, Repairs repairs) {
        List<String> sample = graph.labels().asList().subList(0, Math.min(SAMPLE, graph.size()));
        return !graph.isLabelled()
                ? ids()
                : keys.stream()
                        .filter(key -> !key.name().isEmpty() && key.name().equalsIgnoreCase(graph.key()))
                        .findFirst()
                        .or(() -> best(List.of(sample), repairs))
                        .map(Key::labels)
                        .orElse(ids());
    }

    /** Returns the vertices under the key that a table refers to: the one it names, or else the one it has most of. */
    public Vertices verticesFor(ScannedTable sheet, @Nullable String idColumn, Vertices vertices, Repairs repairs) {
        if (keys.isEmpty() || TableOptions.NONE.equals(idColumn)) {
            return vertices;
        }
        List<String> header = sheet.firstRow();
        int given = idColumn == null ? -1 : ColumnNames.indexOf(header, idColumn);
        int[] columns = IntStream.range(0, header.size())
                .filter(column -> given >= 0
                        ? column == given
                        : column < Math.min(LEADING_COLUMNS, header.size() - 1)
                                || ColumnNames.ID.matches(header.get(column))
                                || sheet.isText(column, true))
                .limit(MOST)
                .toArray();
        List<List<String>> samples = new ArrayList<>(List.of(header));
        Arrays.stream(columns).forEach(column -> samples.add(sheet.column(column, true, SAMPLE)));
        return keys.stream()
                .filter(key -> IntStream.range(0, columns.length)
                        .anyMatch(i -> header.get(columns[i]).equalsIgnoreCase(key.name())
                                && 2 * key.matches(samples.get(i + 1))
                                        > samples.get(i + 1).size()))
                .findFirst()
                .or(() -> best(samples, repairs))
                .map(key -> Vertices.listed(vertices.source(), key.labels()).withKey(key.name()))
                .orElse(vertices);
    }

    private Optional<Key> best(List<List<String>> samples, Repairs repairs) {
        Key best = null;
        Key rival = null;
        long most = 0;
        for (Key key : keys) {
            for (List<String> sample : samples) {
                long found = key.matches(sample);
                if (found > most && 2 * found > sample.size()) {
                    best = key;
                    rival = null;
                    most = found;
                } else if (found == most && best != null && sample.stream().anyMatch(differ(best, key))) {
                    rival = key;
                }
            }
        }
        if (best != null && rival != null) {
            repairs.assume(
                    "joined on the attribute " + Messages.quote(best.name()) + ", though "
                            + Messages.quote(rival.name()) + " fits as well.",
                    "To choose, use ",
                    IoSettings.POINT_ID_COLUMN.with(),
                    ".");
        }
        return Optional.ofNullable(best);
    }

    private static Predicate<String> differ(Key one, Key other) {
        return id -> one.labels().indexOf(id) >= 0
                && one.labels().indexOf(id) != other.labels().indexOf(id);
    }
}

package io.graphsure.io.internal.format;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.Key;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Table;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Labels the vertices of a dataset. A map often has several keys, and a table may refer to any of them. */
public final class DatasetVertices {
    private static final int MOST_KEYS = 16;

    /**
     * Distinct whole numbers that are not named as ids are usually counts, so they label nothing unless a table refers
     * to them.
     */
    private static final int COUNTS = 4;

    private DatasetVertices() {}

    /**
     * Returns the vertices under the file's own ids, or else under its likeliest key.
     *
     * @param given the column that the user named, {@link TableOptions#NONE}, or null
     */
    public static Vertices of(FormatFile file, int count, @Nullable String given, Repairs repairs) {
        Vertices numbered = Vertices.numbered(file.name(), 1, count);
        if (TableOptions.NONE.equals(given)) {
            return numbered;
        }
        List<String> ids = file.read(Dataset::ids);
        if (ids.isEmpty()) {
            return file.read(Dataset::table)
                    .map(table -> ofColumns(file, table, given, numbered))
                    .orElse(numbered);
        }
        Labels labels = new Labels();
        String repeated = labels.addAll(ids);
        if (repeated != null) {
            repairs.assume("left out the ids, since " + Messages.quote(repeated) + " is there twice.");
        }
        return repeated == null ? Vertices.listed(file.name(), labels) : numbered;
    }

    private static Vertices ofColumns(FormatFile file, Table table, @Nullable String given, Vertices numbered) {
        List<String> header = table.header();
        int only = given == null ? -1 : ColumnNames.resolve(file.name(), header, given, IoSettings.POINT_ID_COLUMN);
        Key.Collector collector =
                new Key.Collector(header, given == null ? IntStream.range(0, header.size()) : IntStream.of(only));
        Set<String> textual = new HashSet<>(given == null ? List.of() : header);
        file.read(dataset -> {
            table.forEach(cells -> collector.add(column -> {
                if (cells.get(column) instanceof String text) {
                    textual.add(header.get(column));
                    return text;
                }
                return cells.get(column) instanceof Number number && number.doubleValue() % 1 == 0
                        ? TextOutput.spell(number)
                        : "";
            }));
            return collector;
        });
        ToIntFunction<Key> rank = key -> ColumnNames.ID.matches(key.name())
                ? (key.labels().countsFrom() < 0 ? 0 : 1)
                : ColumnNames.NAME.matches(key.name()) ? 2 : textual.contains(key.name()) ? 3 : COUNTS;
        List<Key> keys = collector.keys().stream()
                .sorted(Comparator.comparingInt(rank))
                .limit(MOST_KEYS)
                .toList();
        if (given != null && keys.isEmpty()) {
            throw Messages.error(
                    file.name(),
                    Messages.quote(header.get(only)) + " cannot be the ids, as it has "
                            + collector.flawedKeys().stream()
                                    .map(key -> Messages.quote(String.valueOf(key.repeated())) + " twice.")
                                    .findFirst()
                                    .orElse("a repeated, empty or fractional value."),
                    remedy("Name another column with {}.", IoSettings.POINT_ID_COLUMN));
        }
        return (keys.isEmpty() || rank.applyAsInt(keys.get(0)) == COUNTS ? numbered : numbered.under(keys.get(0)))
                .withKeys(Stream.concat(
                                keys.stream(),
                                collector.flawedKeys().stream().filter(key -> rank.applyAsInt(key) < COUNTS))
                        .toList());
    }

    /** Returns a file's format and where its ids are, for people. */
    public static String describe(FormatFile file, Vertices vertices) {
        return file.formatName() + (vertices.key().isEmpty() ? "" : ", with ids in " + Messages.quote(vertices.key()));
    }
}

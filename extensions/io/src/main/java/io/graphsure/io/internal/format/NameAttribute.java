package io.graphsure.io.internal.format;

import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the attribute of a map that names its areas for people. */
public final class NameAttribute {
    private NameAttribute() {}

    /** Returns each vertex's name, from the likeliest attribute of words that mostly differ between vertices. */
    public static Optional<List<String>> of(Origin origin, List<String> labels) {
        return origin.file()
                .read(Dataset::table)
                .flatMap(table -> IntStream.range(0, table.header().size())
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                column -> rank(table.header().get(column))))
                        .map(column -> texts(origin, table, column))
                        .filter(NameAttribute::areNames)
                        .findFirst()
                        .filter(names -> !names.equals(labels)));
    }

    private static int rank(String attribute) {
        if (ColumnNames.NAME.matches(attribute)) {
            return 0;
        }
        return attribute.toLowerCase(Locale.ROOT).contains("name") ? 1 : 2;
    }

    private static List<String> texts(Origin origin, Table table, int column) {
        List<String> texts = new ArrayList<>();
        origin.file().read(dataset -> {
            table.forEach(cells ->
                    texts.add(column < cells.size() && cells.get(column) instanceof String text ? text.strip() : ""));
            return texts;
        });
        return Arrays.stream(origin.rows())
                .mapToObj(row -> row < 0 ? "" : texts.get(row))
                .toList();
    }

    /** Names may repeat, as those of counties do, but a state's name repeats far more, and a code has digits. */
    private static boolean areNames(List<String> texts) {
        long words = texts.stream()
                .filter(text -> text.codePoints().filter(Character::isLetter).count()
                        > text.codePoints().filter(Character::isDigit).count())
                .count();
        return 2 * words > texts.size() && 2 * new HashSet<>(texts).size() > texts.size();
    }
}

package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.label.Spelling;
import io.graphsure.io.internal.label.Totals;
import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.option.Header;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table with a row for each vertex and group, which is read as a long table is. */
final class StrataLayout {
    private static final int SAMPLE = 20_000;

    private static final Pattern EVERYONE = Pattern.compile("(?i)(all|both)([ _].*)?|persons|people");

    private StrataLayout() {}

    static LongLayout of(ScannedTable sheet, @Nullable Vertices vertices, TableOptions options) {
        if (options.columns().size() != 1 || !options.longColumns().isEmpty()) {
            throw Messages.error(
                    sheet.file(),
                    "a table of groups has one column of counts, and no times.",
                    remedy("Name that column alone with {}.", IoSettings.COLUMNS));
        }
        boolean headed = options.header() != Header.NO;
        List<String> names = sheet.names(headed);
        int[] groups = ColumnNames.resolve(sheet.file(), names, options.strata(), IoSettings.STRATA);
        int value = ColumnNames.resolve(sheet.file(), names, options.columns().get(0), IoSettings.COLUMNS);
        TimeParts parts = TimeParts.ofGroups(groups);
        IntPredicate free = column -> column != value && !parts.includes(column);
        int vertex = options.idColumn() != null
                ? sheet.idColumn(options.idColumn(), options.settings())
                : IntStream.range(0, names.size())
                        .filter(free)
                        .boxed()
                        .max(Comparator.<Integer>comparingInt(
                                        column -> fit(sheet.column(column, headed, SAMPLE), vertices))
                                .thenComparing(column -> ColumnNames.ID.matches(names.get(column)))
                                .thenComparing(column -> !ColumnNames.INDEX.matches(names.get(column))))
                        .orElse(-1);
        if (vertex < 0 || !free.test(vertex) || parts.includes(value)) {
            throw Messages.error(
                    sheet.file(),
                    "the ids, the groups and the counts each need columns of their own.",
                    remedy("Check {}, {} and {}.", IoSettings.ID_COLUMN, IoSettings.STRATA, IoSettings.COLUMNS));
        }
        sheet.passOverTotals(headed, new VertexFinder(vertices), vertex);
        IntStream.of(groups).forEach(column -> passOverSums(sheet, headed, column));
        sheet.requireRows(headed);
        return new LongLayout(headed, vertex, parts, value, -1);
    }

    /**
     * Returns by how many a column's texts that are vertices outnumber its others, under the key that suits it best.
     */
    private static int fit(List<String> cells, @Nullable Vertices vertices) {
        List<String> texts = cells.stream().distinct().toList();
        return Stream.ofNullable(vertices)
                .flatMap(
                        own -> Stream.concat(Stream.of(own), own.keys().stream().map(own::under)))
                .mapToInt(keyed -> 2 * new VertexFinder(keyed).distinct(texts, Spelling.REWRITTEN) - texts.size())
                .reduce(0, Math::max);
    }

    /** Rows such as "All ages" would count each event twice, unless the column has no finer groups. */
    private static void passOverSums(ScannedTable sheet, boolean headed, int column) {
        Set<String> labels = new HashSet<>(sheet.column(column, headed, Integer.MAX_VALUE));
        Set<String> sums = labels.stream()
                .filter(label -> Totals.isName(label)
                        || EVERYONE.matcher(label).matches()
                        || (label.matches("_?T") && labels.containsAll(List.of("F", "M"))))
                .collect(Collectors.toSet());
        if (!sums.isEmpty() && sums.size() < labels.size()) {
            sheet.passOver(headed, row -> sums.contains(row.text(column)));
        }
    }
}

package io.graphsure.io.internal.format;

import io.graphsure.io.internal.table.Categories;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads categories from the attributes of a map or another file that is no plain table. */
public final class AttributeCategories {
    private AttributeCategories() {}

    /** Returns the category in each row of a file's attributes, if one of this name mostly holds text. */
    public static Optional<List<String>> of(FormatFile file, String name) {
        Table table = file.read(Dataset::table).orElse(visitor -> {});
        int column = ColumnNames.indexOf(table.header(), name);
        if (column < 0) {
            return Optional.empty();
        }
        List<@Nullable Object> cells = new ArrayList<>();
        file.read(dataset -> {
            table.forEach(row -> cells.add(column < row.size() ? row.get(column) : null));
            return cells;
        });
        List<String> texts = Categories.of(cells, MissingMarkers.DEFAULT);
        long numbers = texts.stream().filter(NumberParser::isNumber).count();
        return 2 * numbers < texts.stream().filter(text -> !text.isEmpty()).count()
                ? Optional.of(texts)
                : Optional.empty();
    }
}

package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.TextOutput;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a column of text as a category for each vertex, with an empty text where it is not known. */
public final class Categories {
    private Categories() {}

    /** Among words, "none" is more often a category than a marker. */
    public static List<String> of(List<@Nullable Object> cells, MissingMarkers markers) {
        return cells.stream()
                .map(cell -> TextOutput.spell(cell).strip())
                .map(text -> markers.matches(text) && !text.equalsIgnoreCase("none") ? "" : text)
                .toList();
    }
}

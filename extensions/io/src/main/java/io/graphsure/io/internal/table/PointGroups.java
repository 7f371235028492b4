package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the slides or samples of a set of points. Each has coordinates of its own, so no edge may join two of them. */
public final class PointGroups {
    private static final List<String> SLIDES = List.of("libraryid", "library", "slide", "slideid", "imageid");

    /** In a table of stations or soil samples these names mean other things, so they count only among cells. */
    private static final List<String> SAMPLES =
            List.of("sample", "sampleid", "section", "sectionid", "slice", "sliceid", "origident", "batch");

    private static final int FEWEST_PER_GROUP = 3;

    private PointGroups() {}

    /**
     * Returns each point's group, or null if they are all in one.
     *
     * @param cells gives the cells of a column
     * @param given the column that the user named, {@link TableOptions#NONE}, or null
     */
    public static int @Nullable [] find(
            String file,
            List<String> header,
            IntFunction<List<String>> cells,
            @Nullable String given,
            boolean ofCells,
            Repairs repairs) {
        if (given != null) {
            return given.equals(TableOptions.NONE)
                    ? null
                    : numbered(cells.apply(ColumnNames.resolve(file, header, given, IoSettings.GROUP_COLUMN)));
        }
        List<String> plain = header.stream()
                .map(name -> name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", ""))
                .toList();
        for (String name : Stream.concat(SLIDES.stream(), ofCells ? SAMPLES.stream() : Stream.empty())
                .toList()) {
            int column = plain.indexOf(name);
            int[] groups = column < 0 ? new int[0] : numbered(cells.apply(column));
            int count = 1 + Arrays.stream(groups).max().orElse(0);
            if (count > 1 && groups.length >= FEWEST_PER_GROUP * count) {
                repairs.add(
                        Repair.Kind.ASSUMPTION,
                        count,
                        "group",
                        "kept {} of points apart, by " + Messages.quote(header.get(column)) + ".",
                        remedy("If they lie in one space, use {}.", IoSettings.GROUP_COLUMN.with(TableOptions.NONE)));
                return groups;
            }
        }
        return null;
    }

    private static int[] numbered(List<String> cells) {
        Map<String, Integer> numbers = new HashMap<>();
        return cells.stream()
                .mapToInt(cell -> numbers.computeIfAbsent(cell, name -> numbers.size()))
                .toArray();
    }
}

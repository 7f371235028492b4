package io.graphsure.io.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A header of several rows, as pandas writes for a pivot table: a row for each level of the columns' names, and then
 * one that names only the rows' labels.
 *
 * @param header the sample that best tells the columns apart
 * @param last the last sample that is not data
 * @param labelNames the names of the columns of labels
 */
record StackedHeader(int header, int last, List<String> labelNames) {
    private static final int MOST_LEVELS = 4;

    static @Nullable StackedHeader find(List<HeadRow> samples, int width) {
        int top = 0;
        while (top < samples.size() && samples.get(top).filled() != width) {
            top++;
        }
        if (top + 2 >= samples.size() || width < 2) {
            return null;
        }
        int below = top + 1;
        while (below < Math.min(top + MOST_LEVELS, samples.size() - 2)
                && samples.get(below).filled() == width) {
            below++;
        }
        HeadRow names = samples.get(below);
        List<HeadRow> levels = samples.subList(top, below);
        if (levels.size() > 1
                && namesOnlyLabels(names, width)
                && samples.get(samples.size() - 1).hasNumber()
                && areLevels(levels, names.filled())) {
            return new StackedHeader(
                    top + mostVaried(levels, names.filled()),
                    below,
                    names.cells().subList(0, names.filled()));
        }
        HeadRow first = samples.get(top);
        HeadRow second = samples.get(top + 1);
        boolean underGroups = first.cell(0).isEmpty()
                && repeatsWord(first, 1)
                && !second.hasNumber()
                && variety(second, 1) == first.cells().size() - 1
                && samples.get(top + 2).hasNumber();
        return underGroups ? new StackedHeader(top + 1, top + 1, List.of(second.cell(0))) : null;
    }

    private static boolean namesOnlyLabels(HeadRow sample, int width) {
        return sample.size() == width
                && sample.filled() < Math.min(width, Preview.COLUMNS)
                && !sample.cell(0).isEmpty()
                && !sample.hasNumber();
    }

    /**
     * A header, rows of data and a vertex without values have the same shape, but no repeats or second row of names.
     */
    private static boolean areLevels(List<HeadRow> levels, int labels) {
        HeadRow top = levels.get(0);
        boolean allWords = levels.stream()
                .allMatch(level -> !level.hasNumber() && !MissingMarkers.DEFAULT.matches(level.cell(labels)));
        return (allWords && (top.cell(0).isEmpty() || repeatsWord(levels.get(1), labels)))
                || (repeatsWord(top, labels) && !ColumnNames.ID.matches(top.cell(0)));
    }

    private static boolean repeatsWord(HeadRow sample, int from) {
        return !sample.hasNumber() && variety(sample, from) < sample.cells().size() - from;
    }

    /** Of levels that vary alike, the lowest wins. */
    private static int mostVaried(List<HeadRow> levels, int labels) {
        int best = 0;
        for (int level = 1; level < levels.size(); level++) {
            best = variety(levels.get(level), labels) >= variety(levels.get(best), labels) ? level : best;
        }
        return best;
    }

    private static long variety(HeadRow sample, int from) {
        return sample.cells().stream().skip(from).distinct().count();
    }
}

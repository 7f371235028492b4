package io.graphsure.estimators.internal.advice;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Advice;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.pipeline.Workbench;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.core.plan.Setting;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Columns that hold one kind of value, such as the times of a series, and so get one decision.
 *
 * @param columns their places among the readings
 */
record Variable(Readings data, List<Integer> columns, Graph graph) {
    /** So many columns whose names differ only in their digits are a series. */
    private static final int FEWEST_IN_SERIES = 8;

    /** So many columns with unlike names, such as genes, are one variable too. */
    private static final int FEWEST_UNLIKE = 40;

    private static final int MOST_SAMPLED = 24;
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}%]+|(?<=\\p{Ll})(?=\\p{Lu})");

    /** Returns the variables among the columns that are to be denoised and whose plans pass a test. */
    static List<Variable> in(Readings data, List<Plan> plans, Workbench bench, Predicate<Plan> open) {
        Map<String, List<Integer>> byStem = IntStream.range(0, data.size())
                .filter(column -> !plans.get(column).is(Settings.UNCHANGED) && open.test(plans.get(column)))
                .boxed()
                .collect(Collectors.groupingBy(column -> stem(data, column), LinkedHashMap::new, Collectors.toList()));
        List<List<Integer>> groups = new ArrayList<>();
        List<Integer> loose = new ArrayList<>();
        for (List<Integer> columns : byStem.values()) {
            if (data.times().isPresent() || columns.size() >= FEWEST_IN_SERIES) {
                groups.add(columns);
            } else {
                loose.addAll(columns);
            }
        }
        groups.addAll(
                loose.size() >= FEWEST_UNLIKE
                        ? List.of(loose)
                        : loose.stream().map(List::of).toList());
        return groups.stream()
                .map(columns -> new Variable(data, columns, bench.engine().graph()))
                .toList();
    }

    /** Returns what the names of a series share. */
    static String stem(Readings data, int column) {
        return data.times().isPresent() ? "" : DIGITS.matcher(data.name(column)).replaceAll("");
    }

    /** Returns whether the columns are the times of one series. */
    boolean isSeries() {
        return columns.size() > 1
                && columns.stream().map(column -> stem(data, column)).distinct().count() == 1;
    }

    /** Returns whether a word of the first column's name matches a pattern, in lower case. */
    boolean isNamed(Pattern word) {
        return WORD_BREAK
                .splitAsStream(data.name(columns.get(0)))
                .anyMatch(each -> word.matcher(each.toLowerCase(Locale.ROOT)).matches());
    }

    /** Returns the places, among this variable's columns, of a few from all over it. */
    IntStream sampled() {
        int count = Math.min(MOST_SAMPLED, columns.size());
        // The golden ratio follows no cycle of the times.
        return IntStream.range(0, count)
                .map(i -> count == columns.size() ? i : (int) (i * 0.6180339887 % 1 * columns.size()));
    }

    double[] column(int place) {
        return data.column(columns.get(place));
    }

    /** Returns the same advice for each column. */
    <T> Stream<Advice> advise(Setting<T> setting, T value, Finding reason) {
        return columns.stream().map(column -> Advice.of(column, setting, value, reason));
    }
}

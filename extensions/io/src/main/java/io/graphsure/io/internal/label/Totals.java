package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Knows the totals that spreadsheets and agencies put among the rows of a table. */
public final class Totals {
    private static final Pattern NAME = Pattern.compile(
            "(?iu)((grand|sub)[ -]?)?totals?([ ,].*|:)?|.* total|(sum|mean|average|all|overall|summe|gesamt|totale|totaal):?");

    private static final int MOST_LABELS = 16;

    private Totals() {}

    /** Returns whether a text names a total. */
    public static boolean isName(String text) {
        return NAME.matcher(text).matches();
    }

    /** Rules out most cells without decoding them, by three letters of each name. */
    public static boolean mayBeNamedIn(Row row, int cell) {
        byte[] bytes = row.bytes();
        for (int at = row.start(cell); at + 2 < row.end(cell); at++) {
            String rest = switch (bytes[at] | 0x20) {
                case 't' -> "ot";
                case 's' -> "um";
                case 'm' -> "ea";
                case 'g' -> "es";
                case 'a' -> (bytes[at + 1] | 0x20) == 'v' ? "ve" : "ll";
                default -> "";
            };
            if (!rest.isEmpty()
                    && (bytes[at + 1] | 0x20) == rest.charAt(0)
                    && (bytes[at + 2] | 0x20) == rest.charAt(1)) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether one of a row's labels names a total and no vertex, or is empty beside a cell that names one. */
    public static boolean isRow(Row row, int[] labelColumns, VertexFinder finder) {
        Predicate<String> isTotal = text -> isName(text) && !finder.isVertex(text);
        return Arrays.stream(labelColumns)
                .anyMatch(column -> row.isEmpty(column)
                        ? row.texts(Math.min(row.size(), MOST_LABELS)).stream().anyMatch(isTotal)
                        : isTotal.test(row.text(column)));
    }

    /** Warns if the last id is named like a total, unless the graph has that vertex too. */
    public static void report(@Nullable Labels ids, @Nullable Vertices graph, String entry, Repairs repairs) {
        String name = lastIfTotal(ids);
        if (name != null && (graph == null || graph.labels().indexOf(name) < 0)) {
            add(name, entry, "a vertex", repairs);
        }
    }

    /** Warns if the last row of a table that has its signals in rows is named like a total. */
    public static void reportLastSignal(String name, Repairs repairs) {
        if (NAME.matcher(name).matches()) {
            add(name, "row", "a signal", repairs);
        }
    }

    private static void add(String name, String entry, String role, Repairs repairs) {
        repairs.add(
                Repair.Kind.TOTALS,
                1,
                entry,
                "took {} named like a total, " + Messages.quote(name) + ", as " + role
                        + ", which can change the other results. If it is a total, remove it.");
    }

    /** Returns a sentence for an error about the number of entries, or an empty text. */
    static String hint(@Nullable Labels ids, String entry) {
        String name = lastIfTotal(ids);
        return name == null ? "" : " If the last " + entry + ", " + Messages.quote(name) + ", is a total, remove it.";
    }

    private static @Nullable String lastIfTotal(@Nullable Labels ids) {
        String last = ids == null || ids.size() == 0 ? "" : ids.get(ids.size() - 1);
        return NAME.matcher(last).matches() ? last : null;
    }
}

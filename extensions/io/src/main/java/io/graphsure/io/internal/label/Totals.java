package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Notices the totals that a spreadsheet puts at the end of a table. They are kept, as a vertex may have such a name.
 */
public final class Totals {
    private static final Pattern NAME = Pattern.compile(
            "(?iu)((grand|sub)[ -]?)?totals?( .*|:)?|(sum|mean|average|all|overall|summe|gesamt|totale|totaal):?");

    private Totals() {}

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

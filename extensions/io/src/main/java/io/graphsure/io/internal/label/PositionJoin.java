package io.graphsure.io.internal.label;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a table to vertices by their order alone. */
record PositionJoin(String file, Vertices vertices, TableSettings settings, Repairs repairs) {
    /** Returns the vertex of each entry, and warns of the guess if there is a reason for it. */
    int[] match(@Nullable Labels ids, int count, String entry, @Nullable String reason) {
        if (count != vertices.size()) {
            throw miscount(ids, count, entry);
        }
        int[] order = new int[count];
        for (int v = 0; v < count; v++) {
            order[v] = v;
        }
        String how = "in the order of " + vertices.source();
        if (vertices.naming() == Vertices.Naming.MENTIONED) {
            how = sortByNumber(order) ? "in the ascending order of their ids" : "in the order of their first mention";
        }
        if (reason != null) {
            repairs.add(
                    Repair.Kind.MATCHED_BY_POSITION,
                    count,
                    entry,
                    "matched {} by position to the vertices " + how + ", since " + reason + ".");
        }
        return order;
    }

    private InvalidInputException miscount(@Nullable Labels ids, int count, String entry) {
        Message message = Message.of("the file has " + Messages.count(count, entry) + ", but " + vertices.source()
                + " has " + Messages.count(vertices.size(), "vertex") + ", so they cannot be matched by position."
                + Totals.hint(ids, entry));
        message = vertices.isLabelled()
                ? message.then(
                        "To join on ids instead, name their column with ",
                        settings.idColumn().with(),
                        ".")
                : message.then(
                        "If the ids are vertex numbers, use ", settings.match().with(Match.ID), ".");
        message = message.then(
                "If the first row was misjudged, use ", settings.header().with(), ".");
        boolean mayBeTurned = !vertices.isLabelled() && settings.equals(TableSettings.OF_SIGNALS);
        return Messages.error(
                file,
                mayBeTurned
                        ? message.then("If the table is the other way round, use ", IoSettings.ORIENTATION.with(), ".")
                        : message);
    }

    private boolean sortByNumber(int[] order) {
        double[] numbers = new double[order.length];
        for (int v = 0; v < order.length; v++) {
            numbers[v] = NumberParser.plain(vertices.labels().get(v));
            if (Double.isNaN(numbers[v])) {
                return false;
            }
        }
        double[] sorted = numbers.clone();
        Arrays.sort(sorted);
        for (int v = 1; v < order.length; v++) {
            if (sorted[v] == sorted[v - 1]) {
                return false;
            }
        }
        for (int v = 0; v < order.length; v++) {
            order[Arrays.binarySearch(sorted, numbers[v])] = v;
        }
        return true;
    }
}

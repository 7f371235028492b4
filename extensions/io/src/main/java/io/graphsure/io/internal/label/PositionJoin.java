package io.graphsure.io.internal.label;

import static io.graphsure.io.internal.text.Messages.remedy;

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
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a table to vertices by their order alone. */
record PositionJoin(String file, Vertices vertices, TableSettings settings, Repairs repairs) {
    /** Returns the vertex of each entry, and warns of the guess if there is a reason for it. */
    int[] match(@Nullable Labels ids, int count, String entry, @Nullable String reason) {
        if (count != vertices.size()) {
            throw miscount(ids, count, entry);
        }
        int[] order = IntStream.range(0, count).toArray();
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
        Message[] remedies = {
            vertices.isLabelled()
                    ? remedy("To join on ids instead, name their column with {}.", settings.idColumn())
                    : remedy(
                            "If the ids are vertex numbers, use {}.",
                            settings.match().with(Match.ID)),
            remedy("If the first row was misjudged, use {}.", settings.header()),
            remedy("If the table is the other way round, use {}.", IoSettings.ORIENTATION)
        };
        boolean mayBeTurned = !vertices.isLabelled() && settings.equals(TableSettings.OF_SIGNALS);
        return Messages.error(
                file,
                "the file has " + Messages.count(count, entry) + ", but " + vertices.source() + " has "
                        + Messages.count(vertices.size(), "vertex") + ", so they cannot be matched by position."
                        + Totals.hint(ids, entry),
                Arrays.copyOf(remedies, mayBeTurned ? 3 : 2));
    }

    private boolean sortByNumber(int[] order) {
        double[] numbers = vertices.labels().asList().stream()
                .mapToDouble(NumberParser::plain)
                .toArray();
        double[] sorted = Arrays.stream(numbers).sorted().toArray();
        if (IntStream.range(0, sorted.length)
                .anyMatch(v -> Double.isNaN(sorted[v]) || (v > 0 && sorted[v] == sorted[v - 1]))) {
            return false;
        }
        for (int v = 0; v < order.length; v++) {
            order[Arrays.binarySearch(sorted, numbers[v])] = v;
        }
        return true;
    }
}

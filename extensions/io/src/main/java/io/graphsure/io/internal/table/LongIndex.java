package io.graphsure.io.internal.table;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Row;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** Finds the rows of a long table by their time, and numbers its vertices as the entries of a wide table. */
final class LongIndex {
    /** Puts v2 before v10, and names in the order of the alphabet. */
    private static final Comparator<String> NATURAL = Comparator.comparing(LongIndex::withoutLastDigits)
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private final int[] rowsByTime;
    private final int[] firstOfTime;
    private final int[] entryOfRow;
    private final Labels ids;
    private final int entries;
    private final boolean inFileOrder;
    private int repeats;

    /** Takes over the rows' numbers of ids, and refuses a pair that is there twice for one instrument. */
    LongIndex(ScannedTable sheet, LongLayout layout, LongRows rows) {
        firstOfTime = new int[rows.times.length + 1];
        for (int time : rows.timeOfRow) {
            firstOfTime[time + 1]++;
        }
        for (int time = 0; time < rows.times.length; time++) {
            firstOfTime[time + 1] += firstOfTime[time];
        }
        rowsByTime = new int[rows.timeOfRow.length];
        int[] next = firstOfTime.clone();
        for (int row = 0; row < rowsByTime.length; row++) {
            rowsByTime[next[rows.timeOfRow[row]]++] = row;
        }
        entryOfRow = rows.idOfRow;
        entries = rows.ids.size();
        requireDistinctPairs(sheet, layout, rows);
        inFileOrder = IntStream.range(1, rowsByTime.length)
                .allMatch(i -> rows.timeOfRow[rowsByTime[i]] != rows.timeOfRow[rowsByTime[i - 1]]
                        || entryOfRow[rowsByTime[i]] >= entryOfRow[rowsByTime[i - 1]]);
        // The numbering decides which random probe each vertex gets, so a shuffle of the rows should not decide it.
        ids = inFileOrder ? rows.ids : sort(rows.ids);
    }

    private void requireDistinctPairs(ScannedTable sheet, LongLayout layout, LongRows rows) {
        int[] latestRow = new int[rows.ids.size()];
        Arrays.fill(latestRow, -1);
        int[] previousRow = new int[rows.instrumentOfRow.length];
        for (int row : rowsByTime) {
            int latest = latestRow[entryOfRow[row]];
            int earlier = latest >= 0 && rows.timeOfRow[latest] == rows.timeOfRow[row] ? latest : -1;
            repeats += earlier >= 0 ? 1 : 0;
            if (layout.instrument() >= 0) {
                previousRow[row] = earlier;
                while (earlier >= 0 && rows.instrumentOfRow[earlier] != rows.instrumentOfRow[row]) {
                    earlier = previousRow[earlier];
                }
            }
            if (earlier >= 0) {
                throw repeated(sheet, layout, rows, row, earlier);
            }
            latestRow[entryOfRow[row]] = row;
        }
    }

    private InvalidInputException repeated(
            ScannedTable sheet, LongLayout layout, LongRows rows, int index, int earlierIndex) {
        Row row = sheet.row(index, layout.headed());
        Row earlier = sheet.row(earlierIndex, layout.headed());
        String time = rows.names.get(rows.timeOfRow[index]);
        String noun = layout.time().noun();
        String cause = IntStream.range(0, sheet.width())
                .filter(column -> column != layout.vertex()
                        && column != layout.value()
                        && !layout.time().includes(column)
                        && !row.text(column).equals(earlier.text(column)))
                .boxed()
                .min(Comparator.comparing(column -> sheet.kind(column, layout.headed())))
                .map(column -> "The two differ in " + sheet.describe(column, layout.headed())
                        + ". Make a table for each of its values, or make it part of the id or the " + noun + ".")
                .orElse("Keep one row for each vertex and " + noun + ".");
        return row.error("the id " + Messages.quote(rows.ids.get(entryOfRow[index]))
                + (layout.time().areGroups() ? " in the group " : " at the time ") + Messages.quote(time)
                + " is also on line " + earlier.line() + ". " + cause
                + (time.contains(":")
                        ? " If the clocks went back then, write the times in UTC or with their offsets."
                        : ""));
    }

    /** Returns the number of rows that repeat a vertex and a time for another instrument. */
    int repeats() {
        return repeats;
    }

    private Labels sort(Labels mentioned) {
        Labels sorted = new Labels();
        mentioned.asList().stream().sorted(NATURAL).forEach(sorted::addNew);
        int[] entryOfId = IntStream.range(0, mentioned.size())
                .map(id -> sorted.indexOf(mentioned, id))
                .toArray();
        Arrays.setAll(entryOfRow, row -> entryOfId[entryOfRow[row]]);
        return sorted;
    }

    private static String withoutLastDigits(String id) {
        int end = id.length();
        while (end > 0 && Character.isDigit(id.charAt(end - 1))) {
            end--;
        }
        return id.substring(0, end);
    }

    /** Returns the id of each entry. A join appends the vertices that the table lacks. */
    Labels ids() {
        return ids;
    }

    int entries() {
        return entries;
    }

    /** Returns whether every time lists its vertices in the order of the entries. If not, they are sorted by id. */
    boolean isInFileOrder() {
        return inFileOrder;
    }

    int entryOf(int row) {
        return entryOfRow[row];
    }

    IntStream rowsAt(int time) {
        return Arrays.stream(rowsByTime, firstOfTime[time], firstOfTime[time + 1]);
    }

    /** Returns the number of pairs of a vertex and a time that have no row. */
    long absentPairs() {
        return (long) entries * (firstOfTime.length - 1) - (rowsByTime.length - repeats);
    }
}

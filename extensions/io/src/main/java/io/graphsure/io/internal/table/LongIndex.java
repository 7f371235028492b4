package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.text.Messages;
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

    /** Takes over the rows' numbers of ids, and refuses a pair that is there twice. */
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
                        || entryOfRow[rowsByTime[i]] > entryOfRow[rowsByTime[i - 1]]);
        // The numbering decides which random probe each vertex gets, so a shuffle of the rows should not decide it.
        ids = inFileOrder ? rows.ids : sort(rows.ids);
    }

    private void requireDistinctPairs(ScannedTable sheet, LongLayout layout, LongRows rows) {
        int[] latestRow = new int[rows.ids.size()];
        Arrays.fill(latestRow, -1);
        for (int row : rowsByTime) {
            int earlier = latestRow[entryOfRow[row]];
            if (earlier >= 0 && rows.timeOfRow[earlier] == rows.timeOfRow[row]) {
                String time = rows.names.get(rows.timeOfRow[row]);
                throw Messages.error(
                        sheet.file(),
                        sheet.lineOf(row, layout.headed()),
                        "the id " + Messages.quote(rows.ids.get(entryOfRow[row])) + " at the time "
                                + Messages.quote(time) + " is also on line "
                                + sheet.lineOf(earlier, layout.headed()) + ". Keep one row for each vertex and time."
                                + (time.contains(":")
                                        ? " If the clocks went back then, write the times in UTC or with their offsets."
                                        : ""));
            }
            latestRow[entryOfRow[row]] = row;
        }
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
        return (long) entries * (firstOfTime.length - 1) - rowsByTime.length;
    }
}

package io.graphsure.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Chooses the signals that a page has room for, as they come. Of a sequence it keeps every one, or every second, fourth
 * and so on; of other signals, the first. A little more room goes to those with the largest changes.
 */
final class Selection {
    /** What a signal's figures are taken to need, which also limits a page to 10,000 signals. */
    private static final int BYTES_FOR_FIGURES = 400;

    /** Signals are held whole until the graph is drawn, so the heap limits them too, but not to fewer than five. */
    private static final double HELD_VALUES = 5e6;

    private static final double MOST_HEAP_SHARE = 0.19;
    private static final double ROOM_FOR_CHANGES = 0.2;

    private final int mostShown;
    private final double pageBytes;
    private final List<Kept> regular = new ArrayList<>();
    private final Map<Integer, Kept> notable = new HashMap<>();
    private double used;
    private int stride = 1;
    private boolean full;

    /** Takes the most vertices that a picture shows, and the room for their values. */
    Selection(int mostShown, double pageBytes) {
        this.pageBytes = pageBytes;
        this.mostShown = mostShown;
    }

    /** Takes the next signal, and the largest changes up to and including it. */
    void add(Column column, boolean isSequence, List<Change> changes) {
        if (!full && column.index() % stride == 0) {
            addRegular(keep(column), isSequence);
        }
        if (changes.stream().anyMatch(change -> change.column() == column.index())) {
            notable.put(column.index(), keep(column));
            trimNotable(changes);
        }
    }

    private void addRegular(Kept kept, boolean isSequence) {
        used += kept.share();
        full = used > 1 && !isSequence;
        if (!full) {
            regular.add(kept);
        }
        while (used > 1 && isSequence) {
            stride *= 2;
            regular.removeIf(other -> other.column().index() % stride != 0);
            used = regular.stream().mapToDouble(Kept::share).sum();
        }
    }

    private void trimNotable(List<Change> changes) {
        Map<Integer, Kept> candidates = new HashMap<>(notable);
        notable.clear();
        double room = ROOM_FOR_CHANGES;
        for (Change change : changes) {
            Kept kept = candidates.remove(change.column());
            if (kept != null && kept.share() <= room) {
                notable.put(change.column(), kept);
                room -= kept.share();
            }
        }
    }

    private Kept keep(Column column) {
        ShownSignal signal = column.signal();
        int n = signal.noisy().length;
        double bytes = (double) Math.min(n, mostShown) * signal.layers().size() * signal.bytesPerValue()
                + 3 * signal.name().length()
                + BYTES_FOR_FIGURES;
        return new Kept(column, Math.max(bytes / pageBytes, Math.min(MOST_HEAP_SHARE, n / HELD_VALUES)));
    }

    /** Returns the signals that were kept, in order. */
    List<Column> columns() {
        return Stream.concat(regular.stream(), notable.values().stream())
                .map(Kept::column)
                .distinct()
                .sorted(Comparator.comparingInt(Column::index))
                .toList();
    }

    /** Says which signals were kept, if not all were. */
    String rule() {
        String regulars = stride > 1 ? "one in every " + Text.count(stride) : "the first " + Text.count(regular.size());
        int more = columns().size() - regular.size();
        return more == 0 ? regulars : regulars + ", and " + more + " with the largest changes";
    }

    /** A signal, with the share of the room that it takes. */
    private record Kept(Column column, double share) {}
}

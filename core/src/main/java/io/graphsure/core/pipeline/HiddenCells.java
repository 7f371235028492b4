package io.graphsure.core.pipeline;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses observed cells to hide, in the shape of a table's own gaps, so that fills can be scored on them. */
public final class HiddenCells {
    /** Enough to weigh a dozen fills for each kind of gap. */
    private static final int WANTED = 4000;

    /** Hiding more would favour the fills that suit sparser tables. */
    private static final double MOST_SHARE = 0.12;

    private static final int MOST_COPIES = 200;

    /** Gaps of this length that begin together are one event, and are moved as one. */
    private static final int OUTAGE = 4;

    private static final int TRIES = 10;
    private static final int EVERY_VERTEX = -1;

    private final Cells table;
    private final Random random;
    private final List<BitSet> hidden;
    private final List<List<Gap>> events = new ArrayList<>();
    private final int[] outageStarts;

    private HiddenCells(Cells table, long seed) {
        this.table = table;
        random = new Random(seed);
        hidden = Stream.generate(BitSet::new).limit(table.times()).toList();
        BitSet blank = Cells.where(table.times(), table::isBlank);
        Map<Integer, List<Gap>> outages = new TreeMap<>();
        for (int vertex = EVERY_VERTEX; vertex < table.vertexCount(); vertex++) {
            for (Gap gap : gapsOf(vertex, blank)) {
                if (gap.length >= OUTAGE) {
                    outages.computeIfAbsent(gap.start, start -> new ArrayList<>())
                            .add(gap);
                } else {
                    events.add(List.of(gap));
                }
            }
        }
        events.addAll(outages.values());
        outageStarts = outages.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Returns the table with further gaps: copies of its own, moved to other times or vertices. */
    public static Cells from(Cells table, long seed) {
        return new HiddenCells(table, seed).copies();
    }

    /**
     * Returns a vertex's runs of missing times, apart from those that lie wholly in blank times. Those are the gaps of
     * every vertex.
     */
    private List<Gap> gapsOf(int vertex, BitSet blank) {
        BitSet missing = vertex == EVERY_VERTEX ? blank : new BitSet();
        if (vertex != EVERY_VERTEX) {
            IntStream.range(0, table.times())
                    .filter(t -> !table.isObserved(t, vertex))
                    .forEach(missing::set);
        }
        // A vertex that is mostly missing has no room for a copy.
        boolean moves = vertex != EVERY_VERTEX && 2 * missing.cardinality() > table.times() + blank.cardinality();
        List<Gap> gaps = new ArrayList<>();
        for (int start = missing.nextSetBit(0); start >= 0; start = missing.nextSetBit(missing.nextClearBit(start))) {
            int first = vertex == EVERY_VERTEX ? start : blank.nextClearBit(start);
            int end = missing.nextClearBit(start);
            end = vertex == EVERY_VERTEX ? end : blank.previousClearBit(end - 1) + 1;
            if (first < end) {
                gaps.add(new Gap(vertex, first, end - first, moves));
            }
        }
        return gaps;
    }

    private Cells copies() {
        double most = MOST_SHARE * ((double) table.times() * table.vertexCount() - table.gapCount());
        long count = 0;
        for (int copy = 0; copy < MOST_COPIES && count < Math.min(WANTED, most / 2); copy++) {
            double share = (most - count) / table.gapCount();
            for (List<Gap> event : events) {
                count += random.nextDouble() < share ? hide(event, share) : 0;
            }
        }
        return table.without(hidden);
    }

    private int hide(List<Gap> event, double share) {
        int start = startFor(event.get(0));
        int count = 0;
        for (Gap gap : event) {
            // Many vertices that are never observed are no event.
            if (gap.moves && event.size() > 1 && random.nextDouble() > share) {
                continue;
            }
            int vertex = gap.moves ? random.nextInt(table.vertexCount()) : gap.vertex;
            for (int t = start; t < Math.min(table.times(), start + gap.length); t++) {
                for (int v = Math.max(0, vertex);
                        v < (vertex == EVERY_VERTEX ? table.vertexCount() : vertex + 1);
                        v++) {
                    count += table.isObserved(t, v) && !hidden.get(t).get(v) ? 1 : 0;
                    hidden.get(t).set(v);
                }
            }
        }
        return count;
    }

    /**
     * An outage moves by the distance between two others, so that whole days stay whole days. It avoids the gaps that
     * are there.
     */
    private int startFor(Gap gap) {
        int room = table.times() - gap.length + 1;
        for (int attempt = 0; attempt < TRIES && gap.length >= OUTAGE; attempt++) {
            int start = outageStarts.length > TRIES / 2
                    ? gap.start
                            + outageStarts[random.nextInt(outageStarts.length)]
                            - outageStarts[random.nextInt(outageStarts.length)]
                    : random.nextInt(room);
            if (start >= 0
                    && start < room
                    && (gap.moves
                            || 3
                                            * IntStream.range(start, start + gap.length)
                                                    .filter(t -> gap.vertex == EVERY_VERTEX
                                                            ? table.isBlank(t)
                                                            : !table.isObserved(t, gap.vertex))
                                                    .count()
                                    < gap.length)) {
                return start;
            }
        }
        return random.nextInt(room);
    }

    private record Gap(int vertex, int start, int length, boolean moves) {}
}

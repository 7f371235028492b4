package io.graphsure.core.internal.method.fill;

import io.graphsure.core.pipeline.Cells;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Chooses observed cells to hide, in the shape of a table's own gaps, so that fills can be scored on them. */
public final class HiddenCells {
    /** Enough to weigh a dozen fills. */
    private static final int WANTED = 1000;

    /** Hiding more would favour the fills that suit sparser tables. */
    private static final double MOST_SHARE = 0.12;

    private static final int MOST_COPIES = 200;

    private HiddenCells() {}

    /** Returns the table with further gaps: copies of its own, moved to other vertices and times. */
    public static Cells from(Cells table, long seed) {
        Random random = new Random(seed);
        List<BitSet> missing =
                table.missing().stream().map(gaps -> (BitSet) gaps.clone()).toList();
        double gaps = missing.stream().mapToLong(BitSet::cardinality).sum();
        double most = MOST_SHARE * ((double) table.times() * table.vertexCount() - gaps);
        List<Integer> targets =
                new ArrayList<>(IntStream.range(0, table.vertexCount()).boxed().toList());
        long hidden = 0;
        for (int copy = 0; copy < MOST_COPIES && hidden < Math.min(WANTED, most / 2); copy++) {
            Collections.shuffle(targets, random);
            hidden += addCopy(table, missing, targets, random, Math.min(1, (most - hidden) / gaps));
        }
        return table.without(missing);
    }

    /** Copies a share of the gaps. Whole outages and whole blank times are kept or left out, so that shapes survive. */
    private static long addCopy(Cells table, List<BitSet> missing, List<Integer> targets, Random random, double share) {
        int delay = random.nextInt(table.times());
        BitSet chosen = new BitSet();
        IntStream.range(0, table.vertexCount()).forEach(v -> chosen.set(v, random.nextDouble() < share));
        long added = 0;
        for (int t = 0; t < table.times(); t++) {
            BitSet gaps = table.missing().get(t);
            BitSet target = missing.get((t + delay) % table.times());
            int before = target.cardinality();
            if (gaps.cardinality() < table.vertexCount()) {
                gaps.stream().filter(chosen::get).forEach(v -> target.set(targets.get(v)));
            } else if (random.nextDouble() < share) {
                target.or(gaps);
            }
            added += target.cardinality() - before;
        }
        return added;
    }
}

package io.graphsure.spark;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** One partition's share of a graph: the vertices that it owns, then the halo of those within some hops of them. */
final class PartitionPatch implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int partition;
    private final int owned;
    private final long[] keys;
    private final int[] sources;
    private final int[] targets;
    private final double[] weights;
    private final int[] openCells;

    /**
     * Cuts a patch from the cells that a partition has fetched.
     *
     * @param arcs for each vertex, its neighbours with the bits of their weights, and itself with its cell's number
     */
    PartitionPatch(KeyedRows arcs, CellLayout layout, int partition, int halo) {
        this.partition = partition;
        int[] cells =
                IntStream.range(0, arcs.rows()).map(row -> cellOf(arcs, row)).toArray();
        int[] rowOfTarget = IntStream.range(0, arcs.firstEntry(arcs.rows()))
                .map(entry -> arcs.rowOf(arcs.item(entry)))
                .toArray();
        int[] inside = IntStream.range(0, cells.length)
                .filter(row -> layout.owner(cells[row]) == partition)
                .toArray();
        BitSet open = new BitSet();
        int[] rows = withHalo(inside, halo, arcs, rowOfTarget, row -> open.set(cells[row]));
        owned = inside.length;
        openCells = open.stream().toArray();
        keys = Arrays.stream(rows).mapToLong(arcs::key).toArray();

        int[] numbers = new int[cells.length];
        Arrays.fill(numbers, -1);
        IntStream.range(0, rows.length).forEach(v -> numbers[rows[v]] = v);
        IntStream.Builder from = IntStream.builder();
        IntStream.Builder to = IntStream.builder();
        DoubleStream.Builder strengths = DoubleStream.builder();
        for (int v = 0; v < rows.length; v++) {
            for (int entry = arcs.firstEntry(rows[v]); entry < arcs.firstEntry(rows[v] + 1); entry++) {
                if (rowOfTarget[entry] >= 0 && numbers[rowOfTarget[entry]] > v) {
                    from.add(v);
                    to.add(numbers[rowOfTarget[entry]]);
                    strengths.add(Double.longBitsToDouble(arcs.detail(entry)));
                }
            }
        }
        sources = from.build().toArray();
        targets = to.build().toArray();
        weights = strengths.build().toArray();
    }

    private static int cellOf(KeyedRows arcs, int row) {
        int entry = arcs.firstEntry(row);
        while (arcs.item(entry) != arcs.key(row)) {
            entry++;
        }
        return (int) arcs.detail(entry);
    }

    /** Adds ring after ring, each in the order of the keys, and reports the rows whose neighbours were not fetched. */
    private static int[] withHalo(int[] inside, int halo, KeyedRows arcs, int[] rowOfTarget, IntConsumer incomplete) {
        int[] rows = Arrays.copyOf(inside, arcs.rows());
        BitSet reached = new BitSet();
        Arrays.stream(inside).forEach(reached::set);
        int head = 0;
        int tail = inside.length;
        for (int hop = 0; hop < halo && head < tail; hop++) {
            int ring = tail;
            for (; head < ring; head++) {
                for (int entry = arcs.firstEntry(rows[head]); entry < arcs.firstEntry(rows[head] + 1); entry++) {
                    int target = rowOfTarget[entry];
                    if (target < 0) {
                        incomplete.accept(rows[head]);
                    } else if (!reached.get(target)) {
                        reached.set(target);
                        rows[tail++] = target;
                    }
                }
            }
            Arrays.sort(rows, ring, tail);
        }
        return Arrays.copyOf(rows, tail);
    }

    int partition() {
        return partition;
    }

    int owned() {
        return owned;
    }

    long[] ownedKeys() {
        return Arrays.copyOf(keys, owned);
    }

    /** Returns the cells whose neighbours the halo needs and does not all have. */
    int[] openCells() {
        return openCells;
    }

    /** Returns the graph. An engine needs an edge, so a patch of isolated vertices gets a faint one in its halo. */
    Graph graph() {
        GraphBuilder builder = Graph.builder(vertexCount());
        for (int edge = 0; edge < sources.length; edge++) {
            builder.addEdge(sources[edge], targets[edge], weights[edge]);
        }
        return (sources.length > 0 ? builder : builder.addEdge(keys.length, keys.length + 1, 1e-100)).build();
    }

    private int vertexCount() {
        return keys.length + (sources.length > 0 ? 0 : 2);
    }

    /** Returns a signal from a table that has, for each vertex, the signals' keys with the bits of their values. */
    double[] signal(KeyedRows values, long signalKey) {
        double[] signal = new double[vertexCount()];
        for (int v = 0; v < keys.length; v++) {
            int entry = values.firstEntry(values.rowOf(keys[v]));
            while (values.item(entry) != signalKey) {
                entry++;
            }
            signal[v] = Double.longBitsToDouble(values.detail(entry));
        }
        return signal;
    }
}

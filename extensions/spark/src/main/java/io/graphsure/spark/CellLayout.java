package io.graphsure.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The small graph of the cells, and which partition owns each. Cells are numbered in the order of their keys. */
final class CellLayout implements Serializable {
    private static final long serialVersionUID = 1L;

    private final long[] keys;
    private final long[] sizes;
    private final int[][] neighbors;
    private final int[] owners;

    private CellLayout(List<long[]> cells) {
        keys = cells.stream().mapToLong(cell -> cell[0]).toArray();
        sizes = cells.stream().mapToLong(cell -> cell[1]).toArray();
        neighbors = cells.stream()
                .map(cell ->
                        Arrays.stream(cell).skip(2).mapToInt(this::numberOf).toArray())
                .toArray(int[][]::new);
        owners = new int[keys.length];
    }

    /** Deals out cells, each given as its key, its size and its neighbours' keys. A partition may get none. */
    static CellLayout of(List<long[]> cells, int partitions) {
        CellLayout layout = new CellLayout(
                cells.stream().sorted(Comparator.comparingLong(cell -> cell[0])).toList());
        layout.bisect(IntStream.range(0, cells.size()).toArray(), 0, partitions);
        return layout;
    }

    /** Cuts across the longest direction, which a search from a far end finds. */
    private void bisect(int[] cells, int firstPartition, int partitions) {
        if (partitions == 1 || cells.length < 2) {
            Arrays.stream(cells).forEach(cell -> owners[cell] = firstPartition);
            return;
        }
        int[] order = breadthFirst(reversed(breadthFirst(reversed(breadthFirst(cells)))));
        int lower = partitions / 2;
        long wanted = size(Arrays.stream(cells)) * lower / partitions;
        int cut = 0;
        for (long taken = 0; cut < order.length && taken + sizes[order[cut]] / 2 < wanted; cut++) {
            taken += sizes[order[cut]];
        }
        bisect(Arrays.copyOf(order, cut), firstPartition, lower);
        bisect(Arrays.copyOfRange(order, cut, order.length), firstPartition + lower, partitions - lower);
    }

    /** Orders cells component by component, each from the cell of it that is listed first. */
    private int[] breadthFirst(int[] cells) {
        BitSet waiting = new BitSet();
        Arrays.stream(cells).forEach(waiting::set);
        int[] order = new int[cells.length];
        int tail = 0;
        for (int head = 0, start = 0; head < order.length; head++) {
            if (head == tail) {
                while (!waiting.get(cells[start])) {
                    start++;
                }
                waiting.clear(cells[start]);
                order[tail++] = cells[start];
            }
            for (int neighbor : neighbors[order[head]]) {
                if (waiting.get(neighbor)) {
                    waiting.clear(neighbor);
                    order[tail++] = neighbor;
                }
            }
        }
        return order;
    }

    private static int[] reversed(int[] cells) {
        return IntStream.range(0, cells.length)
                .map(i -> cells[cells.length - 1 - i])
                .toArray();
    }

    int count() {
        return keys.length;
    }

    int numberOf(long key) {
        return Arrays.binarySearch(keys, key);
    }

    int owner(int cell) {
        return owners[cell];
    }

    long vertexCount() {
        return Arrays.stream(sizes).sum();
    }

    long size(IntStream cells) {
        return cells.mapToLong(cell -> sizes[cell]).sum();
    }

    /** Returns some cells and those that touch them. */
    BitSet around(IntStream cells) {
        BitSet around = new BitSet();
        cells.forEach(cell -> {
            around.set(cell);
            Arrays.stream(neighbors[cell]).forEach(around::set);
        });
        return around;
    }
}

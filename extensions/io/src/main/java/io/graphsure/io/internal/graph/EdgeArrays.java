package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.label.Labels;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** A growing list of edges in primitive arrays. Weights take no room while they are all 1. */
final class EdgeArrays {
    private static final int SHIFT = 16;
    private static final int MASK = (1 << SHIFT) - 1;

    /** Blocks of source and target pairs, so that growing copies nothing. */
    private int[][] ends = {new int[2 << SHIFT]};

    private double[][] weights = new double[1][];
    private boolean weighted;
    private int size;

    int size() {
        return size;
    }

    boolean isWeighted() {
        return weighted;
    }

    void add(int source, int target, double weight) {
        int block = size >>> SHIFT;
        if (block == ends.length) {
            ends = Arrays.copyOf(ends, block + 1);
            ends[block] = new int[2 << SHIFT];
            weights = Arrays.copyOf(weights, block + 1);
        }
        setEnds(size, source, target);
        setWeight(size++, weight);
    }

    int source(int edge) {
        return ends[edge >>> SHIFT][2 * (edge & MASK)];
    }

    int target(int edge) {
        return ends[edge >>> SHIFT][2 * (edge & MASK) + 1];
    }

    double weight(int edge) {
        double[] block = weights[edge >>> SHIFT];
        return block == null ? 1 : block[edge & MASK];
    }

    void setEnds(int edge, int source, int target) {
        int[] block = ends[edge >>> SHIFT];
        block[2 * (edge & MASK)] = source;
        block[2 * (edge & MASK) + 1] = target;
    }

    void setWeight(int edge, double weight) {
        double[] block = weights[edge >>> SHIFT];
        if (block == null && weight != 1) {
            block = new double[1 << SHIFT];
            Arrays.fill(block, 1);
            weights[edge >>> SHIFT] = block;
            weighted = true;
        }
        if (block != null) {
            block[edge & MASK] = weight;
        }
    }

    /** Replaces the codes of ids by vertex numbers. New ids are added: in ascending order if all are small numbers. */
    void number(Labels labels) {
        BitSet numbers = new BitSet();
        int edge = 0;
        for (; edge < size && (source(edge) | target(edge)) >= 0; edge++) {
            numbers.set(source(edge));
            numbers.set(target(edge));
        }
        for (int id = edge == size ? numbers.nextSetBit(0) : -1; id >= 0; id = numbers.nextSetBit(id + 1)) {
            labels.add(id);
        }
        if (edge == size
                && labels.size() == numbers.length()
                && labels.size() == numbers.cardinality()
                && IntStream.range(0, labels.size()).allMatch(id -> labels.indexOf(id) == id)) {
            return;
        }
        for (edge = 0; edge < size; edge++) {
            setEnds(edge, labels.add(source(edge)), labels.add(target(edge)));
        }
    }

    int removeLoops() {
        return remove(true);
    }

    int removeZeros() {
        return weighted ? remove(false) : 0;
    }

    private int remove(boolean loops) {
        int kept = 0;
        for (int edge = 0; edge < size; edge++) {
            if (loops ? source(edge) != target(edge) : weight(edge) != 0) {
                if (kept < edge) {
                    setEnds(kept, source(edge), target(edge));
                    setWeight(kept, weight(edge));
                }
                kept++;
            }
        }
        int removed = size - kept;
        size = kept;
        return removed;
    }

    /** Lets go of the ends, and keeps the weights. */
    void releaseEnds() {
        ends = new int[0][];
    }
}

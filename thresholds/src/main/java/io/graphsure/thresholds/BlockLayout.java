package io.graphsure.thresholds;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** How the coefficients of each band are grouped into blocks. Blocks never span bands. Immutable. */
public final class BlockLayout {
    private final String name;
    private final BiFunction<Graph, Transform, Labels> labeller;

    private BlockLayout(String name, BiFunction<Graph, Transform, Labels> labeller) {
        this.name = name;
        this.labeller = labeller;
    }

    /** Runs of coefficients in the order of the vertices, as in the paper's experiment. The last may be shorter. */
    public static BlockLayout consecutive(int size) {
        requireSize(size);
        return new BlockLayout("consecutive " + size, (graph, transform) -> (band, index) -> index / size);
    }

    /**
     * Connected sets of vertices, grown breadth first to the given size in linear time. Scraps join a neighbouring
     * block.
     */
    public static BlockLayout connected(int size) {
        requireSize(size);
        return new BlockLayout(
                "connected " + size, (graph, transform) -> byVertex(ConnectedBlocks.grow(graph, size), transform));
    }

    /** The caller's own blocks: vertices with equal labels belong together. The labels are copied. */
    public static BlockLayout partition(int[] labels) {
        int[] copy = labels.clone();
        return new BlockLayout("partition", (graph, transform) -> {
            graph.requireOnePerVertex("The partition into blocks", copy.length);
            return byVertex(copy, transform);
        });
    }

    private static Labels byVertex(int[] labels, Transform transform) {
        return (band, index) -> labels[transform.vertexOf(band, index)];
    }

    private static void requireSize(int size) {
        if (size < 1) {
            throw new InvalidInputException("The size of a block must be at least 1, but was " + size + ".");
        }
    }

    /** Returns the blocks of each band. */
    Blocks[] on(Graph graph, Transform transform) {
        Labels labels = labeller.apply(graph, transform);
        Blocks[] bands = new Blocks[transform.bandCount()];
        int[] previous = new int[0];
        for (int band = 0; band < bands.length; band++) {
            int current = band;
            int[] ofBand = IntStream.range(0, transform.bandSize(band))
                    .map(index -> labels.of(current, index))
                    .toArray();
            bands[band] = band > 0 && Arrays.equals(ofBand, previous) ? bands[band - 1] : new Blocks(ofBand);
            previous = ofBand;
        }
        return bands;
    }

    @Override
    public String toString() {
        return name;
    }

    @FunctionalInterface
    private interface Labels {
        int of(int band, int index);
    }
}

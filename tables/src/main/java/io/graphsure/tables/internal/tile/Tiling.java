package io.graphsure.tables.internal.tile;

import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.spectral.SpectralEngine;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table cut into tiles of a bounded size, so that dense work on each costs time in proportion to the table.
 *
 * @param sample tiles from all over the table, enough to choose weights on. In a small table that is all of them
 * @param rest the other tiles
 */
public record Tiling(List<Tile> sample, List<Tile> rest) {
    private static final int MOST_TIMES = 800;
    private static final int MARGIN = 32;
    private static final double SAMPLE_CELLS = 50_000;

    /**
     * The steps of a run cut one graph many times. A small graph's patches are kept for them, with their eigenvectors.
     */
    private static final RecentValues<SpectralEngine, List<GraphPatch>> RECENT = new RecentValues<>(1, PatchCutter::of);

    private static List<GraphPatch> patchesOf(SpectralEngine engine) {
        return engine.graph().vertexCount() <= GraphPatch.KEPT_UP_TO ? RECENT.get(engine) : PatchCutter.of(engine);
    }

    /** Cuts a table of so many times on an engine's graph. */
    public static Tiling of(SpectralEngine engine, int times) {
        return of(engine, times, MOST_TIMES);
    }

    /** The same with longer tiles, for work that grows only in proportion to their length. */
    public static Tiling of(SpectralEngine engine, int times, int mostTimes) {
        int blocks = times <= mostTimes ? 1 : (int) Math.ceil(times / (mostTimes - 2.0 * MARGIN));
        int length = Math.min(times, (times + blocks - 1) / blocks + 2 * MARGIN);
        List<Tile> tiles = new ArrayList<>();
        for (GraphPatch patch : patchesOf(engine)) {
            for (long block = 0; block < blocks; block++) {
                int ownedFrom = (int) (block * times / blocks);
                int from = Math.max(0, Math.min(times - length, ownedFrom - MARGIN));
                tiles.add(new Tile(patch, from, from + length, ownedFrom, (int) ((block + 1) * times / blocks)));
            }
        }
        Collections.shuffle(tiles, new Random(engine.seed()));
        double share = SAMPLE_CELLS / times / engine.graph().vertexCount();
        int sampled = (int) Math.min(tiles.size(), Math.ceil(share * tiles.size()));
        return new Tiling(tiles.subList(0, sampled), tiles.subList(sampled, tiles.size()));
    }

    /** Returns the values of the sample's cells that pass a test, given the rows of each sampled tile by its index. */
    public double[] pick(IntFunction<double[][]> rows, Tile.CellTest test) {
        List<double[]> picked = IntStream.range(0, sample.size())
                .mapToObj(i -> sample.get(i).pick(rows.apply(i), test))
                .toList();
        DoubleBuffer all = DoubleBuffer.allocate(
                picked.stream().mapToInt(values -> values.length).sum());
        picked.forEach(all::put);
        return all.array();
    }

    /** The same from a whole table, whose columns are asked for once each, and only if they are needed. */
    public double[] pickFromColumns(IntFunction<double[]> column, Tile.CellTest test) {
        Map<Integer, double[]> columns = new HashMap<>();
        DoubleStream.Builder picked = DoubleStream.builder();
        forEachSampledCell((t, v) -> {
            if (test.passes(t, v)) {
                picked.add(columns.computeIfAbsent(t, column::apply)[v]);
            }
        });
        return picked.build().toArray();
    }

    /** Visits the cells that the sampled tiles own, in the order of {@link #pick}. */
    public void forEachSampledCell(CellVisitor visitor) {
        for (Tile tile : sample) {
            for (int row = 0; row < tile.patch().owned(); row++) {
                for (int t = tile.ownedFrom(); t < tile.ownedTo(); t++) {
                    visitor.visit(t, tile.patch().vertex(row));
                }
            }
        }
    }

    /** Receives a cell of the whole table. */
    @FunctionalInterface
    public interface CellVisitor {
        void visit(int time, int vertex);
    }

    /** Returns every tile. */
    public List<Tile> all() {
        return Stream.concat(sample.stream(), rest.stream()).toList();
    }
}

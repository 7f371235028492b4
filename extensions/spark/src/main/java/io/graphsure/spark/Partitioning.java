package io.graphsure.spark;

import io.graphsure.core.exception.InvalidInputException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;

/**
 * A graph cut into patches. Each partition fetches its own cells, then rings of further ones until its halo is whole.
 */
final class Partitioning {
    /** A partition may fetch this many times its fair share of the vertices. */
    private static final int MOST_SHARES = 8;

    /** So few vertices fit any executor, whatever the fair share is. */
    private static final int ALWAYS_ALLOWED = 100_000;

    private final Coarsening cells;
    private final int partitions;
    private final int halo;
    private final List<BitSet> fetched;
    private final JavaRDD<PartitionPatch> patches;

    /** Takes a table that has, for each vertex, its neighbours with the bits of their weights. */
    Partitioning(JavaRDD<KeyedRows> arcs, int halo, Storage storage) {
        this.halo = halo;
        partitions = arcs.getNumPartitions();
        cells = Coarsening.of(arcs, storage);
        if (cells.layout().vertexCount() > Integer.MAX_VALUE) {
            throw new InvalidInputException("A graph can have at most " + Integer.MAX_VALUE
                    + " vertices, but this one has " + cells.layout().vertexCount() + ".");
        }
        fetched = Stream.generate(BitSet::new).limit(partitions).toList();
        patches = grow(arcs, storage);
    }

    /** Returns one patch for each partition. It may be empty. */
    JavaRDD<PartitionPatch> patches() {
        return patches;
    }

    int vertexCount() {
        return (int) cells.layout().vertexCount();
    }

    private JavaRDD<PartitionPatch> grow(JavaRDD<KeyedRows> arcs, Storage storage) {
        CellLayout layout = cells.layout();
        int hops = halo;
        List<int[]> open = IntStream.range(0, partitions)
                .mapToObj(partition -> IntStream.range(0, layout.count())
                        .filter(cell -> layout.owner(cell) == partition)
                        .toArray())
                .toList();
        JavaRDD<long[]> received = null;
        while (true) {
            JavaRDD<long[]> more = sendArcs(arcs, readers(claimAround(open)));
            received = received == null ? more : received.zipPartitions(more, Partitioning::concat);
            JavaRDD<PartitionPatch> grown = storage.keep(KeyedRows.of(received)
                    .map(table -> new PartitionPatch(table, layout, TaskContext.getPartitionId(), hops)));
            open = grown.map(PartitionPatch::openCells).collect();
            if (open.stream().allMatch(some -> some.length == 0)) {
                return grown;
            }
            grown.unpersist(false);
        }
    }

    private static Iterator<long[]> concat(Iterator<long[]> first, Iterator<long[]> second) {
        List<long[]> all = new ArrayList<>();
        first.forEachRemaining(all::add);
        second.forEachRemaining(all::add);
        return all.iterator();
    }

    /**
     * Returns the cells at and next to each partition's open ones that it has yet to fetch, and counts them as fetched.
     */
    private List<BitSet> claimAround(List<int[]> open) {
        CellLayout layout = cells.layout();
        long limit = Math.max(ALWAYS_ALLOWED, MOST_SHARES * layout.vertexCount() / partitions);
        List<BitSet> claims = new ArrayList<>();
        for (int partition = 0; partition < partitions; partition++) {
            BitSet claim = layout.around(Arrays.stream(open.get(partition)));
            claim.andNot(fetched.get(partition));
            claims.add(claim);
            fetched.get(partition).or(claim);
            long size = layout.size(fetched.get(partition).stream());
            if (size > limit) {
                throw new InvalidInputException(
                        "The graph does not divide into " + partitions + " partitions: with a halo of " + halo
                                + " hops, one would need " + size + " of the " + layout.vertexCount()
                                + " vertices, but the limit is " + limit
                                + ". Use fewer partitions or a smaller halo. If every vertex is a few hops from every other, use one large machine.");
            }
        }
        return claims;
    }

    /** Returns, for each cell, the partitions whose set holds it. */
    private int[][] readers(List<BitSet> cellsOfPartitions) {
        return IntStream.range(0, cells.layout().count())
                .mapToObj(cell -> IntStream.range(0, partitions)
                        .filter(partition -> cellsOfPartitions.get(partition).get(cell))
                        .toArray())
                .toArray(int[][]::new);
    }

    private JavaRDD<long[]> sendArcs(JavaRDD<KeyedRows> arcs, int[][] readers) {
        return send(arcs, readers, (table, row, cell, partition, post) -> {
            long key = table.key(row);
            post.to(partition, key, key, cell);
            for (int entry = table.firstEntry(row); entry < table.firstEntry(row + 1); entry++) {
                if (table.item(entry) != key) {
                    post.to(partition, key, table.item(entry), table.detail(entry));
                }
            }
        });
    }

    /** Copies the rows of a table about the vertices to every partition whose patch may hold them. */
    JavaRDD<KeyedRows> distribute(JavaRDD<KeyedRows> byVertex) {
        return KeyedRows.of(send(byVertex, readers(fetched), (table, row, cell, partition, post) -> {
            for (int entry = table.firstEntry(row); entry < table.firstEntry(row + 1); entry++) {
                post.to(partition, table.key(row), table.item(entry), table.detail(entry));
            }
        }));
    }

    private JavaRDD<long[]> send(JavaRDD<KeyedRows> byVertex, int[][] readers, RowSender sender) {
        CellLayout layout = cells.layout();
        return KeyedRows.shuffle(byVertex.zip(cells.ofVertex()), partitions, (tables, post) -> {
            KeyedRows table = tables._1();
            KeyedRows cellKeys = tables._2();
            for (int row = 0; row < table.rows(); row++) {
                int cell = layout.numberOf(cellKeys.item(cellKeys.firstEntry(cellKeys.rowOf(table.key(row)))));
                for (int partition : readers[cell]) {
                    sender.send(table, row, cell, partition, post);
                }
            }
        });
    }

    @FunctionalInterface
    private interface RowSender extends Serializable {
        void send(KeyedRows table, int row, int cell, int partition, KeyedRows.Post post);
    }
}

package io.graphsure.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.catalyst.expressions.XXH64;
import scala.Tuple2;

/**
 * Groups a graph's vertices into a few dozen compact cells for each partition, whatever their ids.
 *
 * <p>In each round every cluster joins the one of least hash among itself and its neighbours, which leaves about a
 * third as many. So there are a logarithmic number of rounds, whatever the graph's diameter.
 *
 * @param ofVertex the cell's key, as the item of each vertex
 * @param layout the cells' sizes and contacts, which is all that the driver learns
 */
record Coarsening(JavaRDD<KeyedRows> ofVertex, CellLayout layout) {
    private static final int MOST_PER_PARTITION = 128;

    /** Whole components that have shrunk to a point are pooled in this many cells for each partition. */
    private static final int POOLS_PER_PARTITION = 8;

    /** Takes a table with a row for each vertex, whose items are its neighbours. */
    static Coarsening of(JavaRDD<KeyedRows> arcs, Storage storage) {
        int partitions = arcs.getNumPartitions();
        JavaRDD<KeyedRows> clusters = arcs;
        JavaRDD<KeyedRows> members = null;
        int round = 0;
        do {
            Joining joining = new Joining(round++, POOLS_PER_PARTITION * partitions);
            JavaRDD<long[]> moved = members == null
                    ? KeyedRows.shuffle(arcs, partitions, joining::sendVertices)
                    : KeyedRows.shuffle(clusters.zip(members), partitions, joining::sendMembers);
            members = KeyedRows.of(moved);
            JavaRDD<KeyedRows> heard = KeyedRows.of(KeyedRows.shuffle(clusters, partitions, joining::tellNeighbors));
            clusters = storage.keep(
                    KeyedRows.of(KeyedRows.shuffle(clusters.zip(heard), partitions, joining::sendContacts)));
        } while (rowCount(clusters) > (long) MOST_PER_PARTITION * partitions);
        JavaRDD<KeyedRows> ofVertex = KeyedRows.of(KeyedRows.shuffle(members, partitions, Coarsening::tellMembers));
        List<long[]> cells = clusters.zip(members).flatMap(Coarsening::describe).collect();
        return new Coarsening(storage.keep(ofVertex), CellLayout.of(cells, partitions));
    }

    private static long rowCount(JavaRDD<KeyedRows> tables) {
        return tables.map(table -> (long) table.rows()).reduce(Long::sum);
    }

    private static void tellMembers(KeyedRows members, KeyedRows.Post post) {
        for (int row = 0; row < members.rows(); row++) {
            for (int entry = members.firstEntry(row); entry < members.firstEntry(row + 1); entry++) {
                post.toHome(members.item(entry), members.key(row), 0);
            }
        }
    }

    /** Returns each cell as its key, its size and the keys of its neighbours. */
    private static Iterator<long[]> describe(Tuple2<KeyedRows, KeyedRows> cellsAndMembers) {
        KeyedRows cells = cellsAndMembers._1();
        return IntStream.range(0, cells.rows())
                .mapToObj(row -> LongStream.concat(
                                LongStream.of(
                                        cells.key(row), cellsAndMembers._2().entryCount(row)),
                                Arrays.stream(cells.neighbors(row)))
                        .toArray())
                .iterator();
    }

    /** One round. A table of clusters and that of their members have the same rows. */
    private record Joining(int round, int pools) implements Serializable {
        private long leader(KeyedRows clusters, int row) {
            long own = clusters.key(row);
            long leader = own;
            boolean alone = true;
            for (int entry = clusters.firstEntry(row); entry < clusters.firstEntry(row + 1); entry++) {
                long other = clusters.item(entry);
                alone &= other == own;
                leader = XXH64.hashLong(other, round) < XXH64.hashLong(leader, round) ? other : leader;
            }
            return alone ? Math.floorMod(own, pools) : leader;
        }

        void sendVertices(KeyedRows arcs, KeyedRows.Post post) {
            for (int row = 0; row < arcs.rows(); row++) {
                post.toHome(leader(arcs, row), arcs.key(row), 0);
            }
        }

        void sendMembers(Tuple2<KeyedRows, KeyedRows> clustersAndMembers, KeyedRows.Post post) {
            KeyedRows members = clustersAndMembers._2();
            for (int row = 0; row < members.rows(); row++) {
                long leader = leader(clustersAndMembers._1(), row);
                for (int entry = members.firstEntry(row); entry < members.firstEntry(row + 1); entry++) {
                    post.toHome(leader, members.item(entry), 0);
                }
            }
        }

        void tellNeighbors(KeyedRows clusters, KeyedRows.Post post) {
            for (int row = 0; row < clusters.rows(); row++) {
                long leader = leader(clusters, row);
                for (long neighbor : clusters.neighbors(row)) {
                    post.toHome(neighbor, leader, 0);
                }
            }
        }

        void sendContacts(Tuple2<KeyedRows, KeyedRows> clustersAndHeard, KeyedRows.Post post) {
            KeyedRows clusters = clustersAndHeard._1();
            KeyedRows heard = clustersAndHeard._2();
            for (int row = 0; row < clusters.rows(); row++) {
                long leader = leader(clusters, row);
                post.toHome(leader, leader, 0);
                int news = heard.rowOf(clusters.key(row));
                if (news >= 0) {
                    heard.items(news)
                            .filter(other -> other != leader)
                            .distinct()
                            .forEach(other -> post.toHome(leader, other, 0));
                }
            }
        }
    }
}

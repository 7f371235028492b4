package io.graphsure.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaRDDLike;
import scala.Tuple2;

/**
 * Entries of three longs, grouped by the first, their key. Everything that the huge-graph mode shuffles has this form,
 * as one primitive array for each pair of partitions. Keys ascend, but the entries of a key are in the order of their
 * arrival, on which nothing may depend.
 */
final class KeyedRows implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int WIDTH = 3;

    private final long[] keys;
    private final int[] firstEntries;
    private final long[] items;
    private final long[] details;

    private KeyedRows(List<long[]> messages) {
        long[] keyOfEntry = messages.stream()
                .flatMapToLong(
                        message -> IntStream.range(0, message.length / WIDTH).mapToLong(i -> message[WIDTH * i]))
                .toArray();
        keys = distinct(keyOfEntry.clone());
        int[] rowOfEntry = Arrays.stream(keyOfEntry).mapToInt(this::rowOf).toArray();
        firstEntries = new int[keys.length + 1];
        for (int row : rowOfEntry) {
            firstEntries[row + 1]++;
        }
        for (int row = 0; row < keys.length; row++) {
            firstEntries[row + 1] += firstEntries[row];
        }
        items = new long[rowOfEntry.length];
        details = new long[rowOfEntry.length];
        int[] next = firstEntries.clone();
        int entry = 0;
        for (long[] message : messages) {
            for (int at = 0; at < message.length; at += WIDTH) {
                int place = next[rowOfEntry[entry++]]++;
                items[place] = message[at + 1];
                details[place] = message[at + 2];
            }
        }
    }

    /** Sorts values in place, and returns one of each. */
    static long[] distinct(long[] values) {
        Arrays.sort(values);
        int count = 0;
        for (long value : values) {
            if (count == 0 || value != values[count - 1]) {
                values[count++] = value;
            }
        }
        return Arrays.copyOf(values, count);
    }

    /** Has each element post entries, and returns what arrives in each partition. */
    static <T> JavaRDD<long[]> shuffle(JavaRDDLike<T, ?> source, int partitions, Sender<T> sender) {
        return source.mapPartitionsToPair(elements -> {
                    Post post = new Post(partitions);
                    elements.forEachRemaining(element -> sender.send(element, post));
                    return post.messages();
                })
                .partitionBy(new HashPartitioner(partitions))
                .values();
    }

    /** Returns one table for each partition. */
    static JavaRDD<KeyedRows> of(JavaRDD<long[]> messages) {
        return messages.glom().map(KeyedRows::new);
    }

    int rows() {
        return keys.length;
    }

    long key(int row) {
        return keys[row];
    }

    /** Returns the row of a key, or a negative number if it has none. */
    int rowOf(long key) {
        return Arrays.binarySearch(keys, key);
    }

    /** Returns the first entry of a row. For {@code rows()} it returns the number of entries. */
    int firstEntry(int row) {
        return firstEntries[row];
    }

    int entryCount(int row) {
        return firstEntries[row + 1] - firstEntries[row];
    }

    long item(int entry) {
        return items[entry];
    }

    long detail(int entry) {
        return details[entry];
    }

    LongStream items(int row) {
        return Arrays.stream(items, firstEntries[row], firstEntries[row + 1]);
    }

    /** Returns a row's distinct items other than its own key, ascending. */
    long[] neighbors(int row) {
        return distinct(items(row).filter(item -> item != keys[row]).toArray());
    }

    @FunctionalInterface
    interface Sender<T> extends Serializable {
        void send(T element, Post post);
    }

    /** The entries that one task sends. */
    static final class Post {
        private final LongStream.Builder[] outboxes;

        private Post(int partitions) {
            outboxes = new LongStream.Builder[partitions];
            Arrays.setAll(outboxes, partition -> LongStream.builder());
        }

        /** Sends an entry to the home of its key, where the rows of all tables for that key meet. */
        void toHome(long key, long item, long detail) {
            to(Math.floorMod(key, outboxes.length), key, item, detail);
        }

        void to(int partition, long key, long item, long detail) {
            outboxes[partition].add(key).add(item).add(detail);
        }

        private Iterator<Tuple2<Integer, long[]>> messages() {
            return IntStream.range(0, outboxes.length)
                    .mapToObj(partition ->
                            new Tuple2<>(partition, outboxes[partition].build().toArray()))
                    .filter(message -> message._2().length > 0)
                    .iterator();
        }
    }
}

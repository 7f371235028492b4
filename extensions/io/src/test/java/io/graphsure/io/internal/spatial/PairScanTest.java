package io.graphsure.io.internal.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.numeric.KdTree;
import io.graphsure.core.numeric.NearPoints;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PairScanTest {
    /** Rounded coordinates tie, an offset strains the floats, and one far point shrinks all the others to nothing. */
    @ParameterizedTest
    @CsvSource({"1300, 30, false, 0, 1", "1100, 7, true, 0, 1", "300, 50, false, 1e9, 1", "300, 9, false, 0, 1e25"})
    void findsWhatSortingAllDistancesDoes(int size, int dimension, boolean rounded, double offset, double farthest) {
        double[] places = new SplittableRandom(size)
                .doubles((long) size * dimension, -1, 1)
                .map(value -> (offset + (rounded ? Math.rint(value) : value)) / (offset + farthest))
                .toArray();
        places[0] = 1;
        KdTree tree = new KdTree(places, dimension);
        NearPoints[] found = PairScan.nearest(tree, 5);
        for (int position = 0; position < size; position += 7) {
            int query = position;
            assertThat(IntStream.range(0, found[query].size()).map(found[query]::point))
                    .containsExactlyElementsOf(IntStream.range(0, size)
                            .filter(other -> other != query)
                            .boxed()
                            .sorted(Comparator.<Integer>comparingDouble(other -> tree.squaredDistance(query, other))
                                    .thenComparingInt(tree::point))
                            .limit(5)
                            .map(tree::point)
                            .toList());
        }
    }
}

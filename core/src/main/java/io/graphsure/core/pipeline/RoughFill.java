package io.graphsure.core.pipeline;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.numeric.Series;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Fills each gap from its neighbours at the same time or, where none has a value, from its own nearest times. */
final class RoughFill {
    private RoughFill() {}

    /** Returns a filled copy. A vertex with no value and no path to one at any time gets 0. */
    static Cells of(Cells table, Noise noise) {
        double[][] columns = new double[table.times()][];
        BitSet unreached = new BitSet();
        for (int t = 0; t < columns.length; t++) {
            Workers.checkInterrupt();
            double[] column = table.observedColumn(t);
            Noise seen = noise.observedAs(column);
            columns[t] = seen.fill(column);
            for (int v : table.missing().get(t).stream()
                    .filter(vertex -> !seen.isFillable(vertex))
                    .toArray()) {
                columns[t][v] = Double.NaN;
                unreached.set(v);
            }
        }
        for (int v : unreached.stream().toArray()) {
            double[] bridged = Series.bridged(
                    Arrays.stream(columns).mapToDouble(column -> column[v]).toArray());
            IntStream.range(0, columns.length).forEach(t -> columns[t][v] = bridged[t]);
        }
        return table.with(columns);
    }
}

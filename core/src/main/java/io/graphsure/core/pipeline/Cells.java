package io.graphsure.core.pipeline;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.noise.Noise;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Signals side by side, and which of their cells were observed. The other cells hold NaN until they are filled. It is
 * a view of arrays, which must not be changed.
 */
public final class Cells {
    private final double[][] columns;
    private final List<BitSet> missing;

    private Cells(double[][] columns, List<BitSet> missing) {
        this.columns = columns;
        this.missing = missing;
    }

    /** Wraps one or more columns in which NaN marks a gap. */
    public static Cells of(double[]... columns) {
        List<BitSet> missing = new ArrayList<>();
        for (double[] column : columns) {
            BitSet gaps = new BitSet();
            for (int v = 0; v < column.length; v++) {
                if (Double.isNaN(column[v])) {
                    gaps.set(v);
                }
            }
            missing.add(gaps);
        }
        return new Cells(columns, missing);
    }

    /** Returns the numbers below a count, such as those of the vertices, that pass a test. */
    public static BitSet where(int count, IntPredicate test) {
        BitSet found = new BitSet();
        IntStream.range(0, count).filter(test).forEach(found::set);
        return found;
    }

    /** Returns a signal for each time. */
    public double[][] columns() {
        return columns;
    }

    /** Returns, for each time, the vertices that were not observed. */
    public List<BitSet> missing() {
        return missing;
    }

    /** Returns the number of columns. */
    public int times() {
        return columns.length;
    }

    /** Returns the length of a column. */
    public int vertexCount() {
        return columns[0].length;
    }

    /** Returns whether a cell holds a reading. */
    public boolean isObserved(int time, int vertex) {
        return !missing.get(time).get(vertex);
    }

    /** Returns whether a column holds no reading at all. */
    public boolean isBlank(int time) {
        return missing.get(time).nextClearBit(0) == vertexCount();
    }

    /** Returns the number of cells that were not observed. */
    public int gapCount() {
        return missing.stream().mapToInt(BitSet::cardinality).sum();
    }

    /** Returns a copy of a column with NaN in its gaps. */
    public double[] observedColumn(int time) {
        double[] column = columns[time].clone();
        missing.get(time).stream().forEach(v -> column[v] = Double.NaN);
        return column;
    }

    /** Returns a copy of a vertex's series with NaN in its gaps. */
    public double[] observedRow(int vertex) {
        double[] row = new double[times()];
        Arrays.setAll(row, t -> isObserved(t, vertex) ? columns[t][vertex] : Double.NaN);
        return row;
    }

    /** Returns other values with the same gaps. */
    public Cells with(double[]... values) {
        return new Cells(values, missing);
    }

    /** Returns a value for every cell as new columns, with the same gaps. */
    public Cells map(CellValue value) {
        return with(columns(times(), vertexCount(), value));
    }

    /** Returns new columns with a value for every cell. */
    public static double[][] columns(int times, int vertexCount, CellValue value) {
        double[][] mapped = new double[times][vertexCount];
        for (int t = 0; t < mapped.length; t++) {
            Workers.checkInterrupt();
            for (int v = 0; v < mapped[t].length; v++) {
                mapped[t][v] = value.at(t, v);
            }
        }
        return mapped;
    }

    /** Returns the same values with further vertices of each time counted as not observed. */
    public Cells without(List<BitSet> cells) {
        List<BitSet> more = missing.stream().map(gaps -> (BitSet) gaps.clone()).toList();
        IntStream.range(0, times()).forEach(t -> more.get(t).or(cells.get(t)));
        return new Cells(columns, more);
    }

    /** Returns a copy whose gaps hold the mean of their neighbours or, where none has a value, of the nearest times. */
    public Cells interpolated(Noise noise) {
        return gapCount() == 0 ? this : RoughFill.of(this, noise);
    }

    /** Returns a value for each gap: time after time, and vertex after vertex. */
    public double[] inGaps(CellValue value) {
        return IntStream.range(0, times())
                .boxed()
                .flatMapToDouble(t -> missing.get(t).stream().mapToDouble(v -> value.at(t, v)))
                .toArray();
    }

    /** Returns a copy whose gaps hold some values, in the order of {@link #inGaps}. */
    public Cells filledWith(double[] fill) {
        double[][] filled = columns.clone();
        int next = 0;
        for (int t = 0; t < filled.length; t++) {
            BitSet gaps = missing.get(t);
            filled[t] = gaps.isEmpty() ? filled[t] : filled[t].clone();
            for (int v = gaps.nextSetBit(0); v >= 0; v = gaps.nextSetBit(v + 1)) {
                filled[t][v] = fill[next++];
            }
        }
        return with(filled);
    }

    /** A value for any cell. */
    @FunctionalInterface
    public interface CellValue {
        /** Returns the value of a cell. */
        double at(int time, int vertex);
    }
}

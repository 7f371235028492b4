package io.graphsure.core.pipeline;

import java.util.function.Supplier;

/** One estimate of every cell, which is computed only if it is asked for. For counts, it is of the rates. */
public final class Candidate {
    private final String name;
    private final Supplier<double[][]> columns;

    private Candidate(String name, Supplier<double[][]> columns) {
        this.name = name;
        this.columns = columns;
    }

    /** Returns a candidate, whose columns have a finite value for every vertex. */
    public static Candidate of(String name, Supplier<double[][]> columns) {
        return new Candidate(name, columns);
    }

    /** Returns the name under which its weight is reported. */
    public String name() {
        return name;
    }

    /** Computes the columns, which must not be changed. */
    public double[][] columns() {
        return columns.get();
    }
}

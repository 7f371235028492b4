package io.graphsure.tables.internal.shrink;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.tables.internal.dense.PrincipalAxes;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;

/** What the rows of a tile are turned into before they are shrunk. */
enum Basis {
    /** They stay as they are, which suits events at single places. */
    VERTEX,
    /** The graph's Fourier modes, which suit smooth fields. */
    FOURIER,
    /** The tile's own principal axes, which need no graph. */
    PRINCIPAL;

    /** Returns a way to choose the axes from a tile, or from its pilot. */
    Function<double[][], PrincipalAxes> on(SpectralEngine engine) {
        if (this == PRINCIPAL) {
            return rows -> PrincipalAxes.ofRows(rows, rows[0].length);
        }
        int n = engine.graph().vertexCount();
        double[][] axes = new double[n][];
        Arrays.setAll(
                axes,
                k -> this == FOURIER
                        ? engine.fourier().eigenvector(k)
                        : IntStream.range(0, n).mapToDouble(v -> v == k ? 1 : 0).toArray());
        PrincipalAxes fixed = new PrincipalAxes(new double[n], axes);
        return rows -> fixed;
    }
}

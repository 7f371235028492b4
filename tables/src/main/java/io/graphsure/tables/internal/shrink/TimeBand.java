package io.graphsure.tables.internal.shrink;

import io.graphsure.core.execution.Workers;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.Matrices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * One band of a tight frame in time: a kernel on the cosine transform, which is 0 outside a range of frequencies.
 *
 * @param gains those from {@code first} on
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TimeBand(Cosines cosines, int length, int first, double[] gains) {
    private static final int MOST_OCTAVES = 6;
    private static final double FEWEST_FREQUENCIES = 4;

    /** Returns bands an octave apart for rows like these, whose squared gains add up to 1. */
    static List<TimeBand> octaves(double[][] rows) {
        int length = rows[0].length;
        List<Kernel> lowPasses = new ArrayList<>();
        for (int octave = MOST_OCTAVES; octave > 0; octave--) {
            double edge = (double) length / (1 << octave);
            if (edge >= FEWEST_FREQUENCIES) {
                lowPasses.add(frequency -> Math.max(0, Math.min(1, 2 - frequency / edge)));
            }
        }
        return Kernel.partition(lowPasses).stream()
                .map(kernel -> {
                    int[] support = IntStream.range(0, length)
                            .filter(k -> kernel.at(k) > 0)
                            .toArray();
                    return new TimeBand(
                            Cosines.forRows(rows),
                            length,
                            support[0],
                            Arrays.stream(support).mapToDouble(kernel::at).toArray());
                })
                .toList();
    }

    /** Returns the variance that white noise of variance 1 has in this band. */
    double variance() {
        return Arrays.stream(gains).map(gain -> gain * gain).sum() / length;
    }

    /** Returns the band's frequencies of whole spectra, times its gains. */
    double[][] cut(double[][] spectra) {
        return weighted(Matrices.columns(spectra, first, first + gains.length));
    }

    /** The adjoint of {@link #cut}, which adds to whole spectra. */
    void addTo(double[][] spectra, double[][] cut) {
        for (int i = 0; i < spectra.length; i++) {
            for (int k = 0; k < gains.length; k++) {
                spectra[i][first + k] += gains[k] * cut[i][k];
            }
        }
    }

    private double[][] weighted(double[][] rows) {
        for (double[] row : rows) {
            Arrays.setAll(row, k -> gains[k] * row[k]);
        }
        return rows;
    }

    /** Returns what was {@link #cut} as a series in time. */
    double[][] toTime(double[][] cut) {
        double[][] spectra = new double[cut.length][length];
        IntStream.range(0, cut.length).forEach(i -> System.arraycopy(cut[i], 0, spectra[i], first, gains.length));
        return cosines.inverse(spectra, first, first + gains.length);
    }

    /** The adjoint of {@link #toTime}. */
    double[][] fromTime(double[][] series) {
        return Matrices.columns(cosines.transform(series, first, first + gains.length), first, first + gains.length);
    }

    /** Returns {@link #cut} spectra, shrunk at each time by the power that a pilot has about then. */
    double[][] byPilot(double[][] cut, double[][] pilotCut) {
        return fromTime(
                WienerGains.byPilotPower(toTime(cut), Powers.smooth(toTime(pilotCut), 1 / variance() + 2), variance()));
    }

    /** Changes each band of a tile, given its {@link #cut} spectra, and puts the tile together again. */
    static double[][] changeEach(double[][] rows, BiFunction<TimeBand, double[][], double[][]> change) {
        Cosines cosines = Cosines.forRows(rows);
        double[][] spectra = cosines.transform(rows);
        double[][] changed = new double[rows.length][rows[0].length];
        for (TimeBand band : octaves(rows)) {
            Workers.checkInterrupt();
            band.addTo(changed, change.apply(band, band.cut(spectra)));
        }
        return cosines.inverse(changed);
    }
}

package io.graphsure.tables.internal.gap;

import io.graphsure.core.numeric.Rows;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.tables.internal.dense.Cosines;
import io.graphsure.tables.internal.dense.Matrices;
import io.graphsure.tables.internal.dense.Windows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The conditional mean of a Gaussian table that has one covariance between vertices for each octave in time, and a
 * level for each frequency. It is fitted once to a table that is already well filled, since fitting it again to its own
 * result would only confirm that.
 */
final class BandFill {
    private static final int FEWEST_FREQUENCIES = 6;
    private static final int STEPS = 10;

    /** The share that an octave borrows from the next, since the low ones have few frequencies. */
    private static final double BORROWED = 0.5;

    private static final double RIDGE = 0.3;

    private final Cosines cosines;
    private final int[] edges;
    private final double[] levels;
    private final List<double[][]> precisions = new ArrayList<>();

    private BandFill(double[][] centered, double[][] nearness) {
        cosines = Cosines.forRows(centered);
        int times = centered[0].length;
        edges = IntStream.concat(
                        IntStream.of(0, times),
                        IntStream.iterate(times, edge -> edge >= FEWEST_FREQUENCIES, edge -> edge / 2))
                .distinct()
                .sorted()
                .toArray();
        double[][] spectra = cosines.transform(centered);
        double[] powers = Arrays.stream(Matrices.transpose(spectra))
                .mapToDouble(each -> Rows.dot(each, each))
                .toArray();
        double floor = Math.max(1e-150, 1e-12 * Arrays.stream(powers).sum() / times);
        // Centring emptied frequency 0, but the means are no more certain than the slowest change.
        powers[0] = powers[1];
        double[] smoothed = Windows.mean(powers, 1);
        levels = IntStream.range(0, times)
                .mapToDouble(k -> Math.sqrt(powers[k]) * Math.sqrt(Math.abs(smoothed[k])) + floor)
                .toArray();
        for (double[] spectrum : spectra) {
            Arrays.setAll(spectrum, k -> spectrum[k] / Math.sqrt(levels[k]));
        }
        List<double[][]> scatters = IntStream.range(0, edges.length - 1)
                .mapToObj(band -> Matrices.covariance(slice(spectra, band), 1))
                .toList();
        IntStream.range(0, scatters.size()).forEach(band -> precisions.add(precision(scatters, band, nearness)));
        correctLevels(spectra);
    }

    /** Returns a filled table with its gaps filled anew. */
    static double[][] refill(double[][] filled, boolean[][] gaps, double[][] nearness) {
        double[][] rows = Matrices.copy(filled);
        double[] means = Matrices.centerRows(rows);
        double[][] solved = new BandFill(rows, nearness).solve(rows, gaps);
        Matrices.addToRows(solved, 1, means);
        return solved;
    }

    private double[][] slice(double[][] spectra, int band) {
        return Matrices.columns(spectra, edges[band], edges[band + 1]);
    }

    private double[][] precision(List<double[][]> scatters, int band, double[][] nearness) {
        int size = nearness.length;
        double[][] covariance = new double[size][size];
        double count = 0;
        double squaredCount = 0;
        for (int other = 0; other < scatters.size(); other++) {
            double share = StrictMath.pow(BORROWED, Math.abs(other - band));
            covariance = Matrices.plus(covariance, share, scatters.get(other));
            count += share * (edges[other + 1] - edges[other]);
            squaredCount += share * share * (edges[other + 1] - edges[other]);
        }
        // The fewer the frequencies for each vertex, the more the graph has to say.
        double doubt = size / (size + count * count / squaredCount);
        for (int v = 0; v < size; v++) {
            for (int u = 0; u < size; u++) {
                covariance[v][u] *= (1 - doubt * (1 - nearness[v][u])) / count;
            }
            covariance[v][v] += 1e-8 / size;
        }
        double[][] bare = Matrices.inverse(covariance);
        double unexplained = Scatter.median(
                IntStream.range(0, size).mapToDouble(v -> 1 / bare[v][v]).toArray());
        for (int v = 0; v < size; v++) {
            covariance[v][v] += RIDGE * doubt * unexplained;
        }
        return Matrices.inverse(covariance);
    }

    /**
     * The power of a frequency is that of its strongest pattern. Its size under the precision speaks for all patterns.
     */
    private void correctLevels(double[][] spectra) {
        double[][] products = Matrices.transpose(byBand(spectra));
        double[][] frequencies = Matrices.transpose(spectra);
        double[] sizes = IntStream.range(0, levels.length)
                .mapToDouble(k -> Rows.dot(products[k], frequencies[k]) + 1e-9)
                .toArray();
        for (int band = 0; band < precisions.size(); band++) {
            double mean =
                    Arrays.stream(sizes, edges[band], edges[band + 1]).average().orElseThrow();
            IntStream.range(edges[band], edges[band + 1]).forEach(k -> sizes[k] /= mean);
        }
        double[] smoothed = Windows.mean(sizes, 2);
        Arrays.setAll(levels, k -> levels[k] * Math.max(1e-3, smoothed[k]));
    }

    private double[][] byBand(double[][] spectra) {
        double[][] products = new double[spectra.length][levels.length];
        for (int band = 0; band < precisions.size(); band++) {
            Matrices.addProduct(
                    precisions.get(band), spectra, 0, spectra.length, products, edges[band], edges[band + 1]);
        }
        return products;
    }

    private double[][] precisionTimes(double[][] rows) {
        double[][] spectra = cosines.transform(rows);
        for (double[] spectrum : spectra) {
            Arrays.setAll(spectrum, k -> spectrum[k] / levels[k]);
        }
        return cosines.inverse(byBand(spectra));
    }

    private double[][] solve(double[][] start, boolean[][] gaps) {
        double[] diagonal = new double[start.length];
        for (int band = 0; band < precisions.size(); band++) {
            double weight = Arrays.stream(levels, edges[band], edges[band + 1])
                    .map(level -> 1 / level)
                    .sum();
            double[][] precision = precisions.get(band);
            Arrays.setAll(diagonal, v -> diagonal[v] + weight * precision[v][v]);
        }
        return ConditionalMean.of(start, gaps, this::precisionTimes, (v, t) -> diagonal[v], STEPS);
    }
}

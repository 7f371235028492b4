package io.graphsure.core.transform;

import java.util.List;
import java.util.Optional;

/**
 * A frame made ready for one graph: the analysis operator W and its adjoint W*. It is tight when W* W = I.
 *
 * <p>Signals travel in blocks because most transforms handle several for little more than the price of one.
 * Implementations are thread-safe, leave their arguments unchanged and return new arrays.
 */
public interface Transform {
    /** Returns the length of a signal. */
    int vertexCount();

    /** Returns the number of bands. */
    int bandCount();

    /** Returns the number of coefficients in a band. By default there is one for each vertex. */
    default int bandSize(int band) {
        return vertexCount();
    }

    /**
     * Returns the vertex at or near which a coefficient lies, for rules that treat neighbours together. By default a
     * band is spread evenly over the vertices in order.
     */
    default int vertexOf(int band, int index) {
        return (int) ((long) index * vertexCount() / bandSize(band));
    }

    /** Returns W f for each signal f. */
    List<Coefficients> analyzeAll(List<double[]> signals);

    /** Returns W* c for each set of coefficients c. */
    List<double[]> synthesizeAll(List<Coefficients> coefficients);

    /** Returns W f. */
    default Coefficients analyze(double[] signal) {
        return analyzeAll(List.of(signal)).get(0);
    }

    /** Returns W* c. */
    default double[] synthesize(Coefficients coefficients) {
        return synthesizeAll(List.of(coefficients)).get(0);
    }

    /** Returns how far from tight this is: the largest |W* W f - f| / |f|, rounding aside. By default, 0. */
    default double tightnessError() {
        return 0;
    }

    /**
     * Returns the diagonal of W W*, if there is a shortcut to it or to a close estimate. These are the variances of the
     * coefficients of white noise; without them, they are measured by analysing probes.
     */
    default Optional<Coefficients> squaredAtomNorms() {
        return Optional.empty();
    }

    /**
     * Returns the sum of the squares of each coefficient over the signals, which are fetched a few at a time. It costs
     * an analysis of each.
     */
    default Coefficients energy(List<double[]> signals) {
        int block = 16;
        Coefficients energy = Coefficients.zeros(this);
        for (int first = 0; first < signals.size(); first += block) {
            List<double[]> some = List.copyOf(signals.subList(first, Math.min(signals.size(), first + block)));
            for (Coefficients coefficients : analyzeAll(some)) {
                for (int band = 0; band < energy.bandCount(); band++) {
                    double[] values = coefficients.band(band);
                    double[] sums = energy.band(band);
                    for (int i = 0; i < sums.length; i++) {
                        sums[i] += values[i] * values[i];
                    }
                }
            }
        }
        return energy;
    }
}

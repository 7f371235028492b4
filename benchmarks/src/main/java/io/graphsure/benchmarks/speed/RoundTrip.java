package io.graphsure.benchmarks.speed;

import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.transform.Transform;
import io.graphsure.frames.Frames;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * Prints the seconds for one analysis and synthesis on a million vertices, with 6 Meyer bands at order 48. As for the
 * peer, the graph and its spectral bound are ready beforehand, and the first call is the one that is timed.
 */
public final class RoundTrip {
    private RoundTrip() {}

    /** Takes the number of signals. */
    public static void main(String[] arguments) {
        SpectralEngine engine =
                SpectralEngine.builder(Grids.million()).order(48).build();
        Spectrum spectrum = engine.spectrum();
        SplittableRandom random = new SplittableRandom(0);
        List<double[]> signals = Stream.generate(() ->
                        random.doubles(engine.graph().vertexCount(), -1, 1).toArray())
                .limit(Integer.parseInt(arguments[0]))
                .toList();

        long start = System.nanoTime();
        Transform meyer = engine.filterBank(Frames.meyer(6).kernels(spectrum));
        List<double[]> rebuilt = meyer.synthesizeAll(meyer.analyzeAll(signals));
        double seconds = (System.nanoTime() - start) / 1e9;

        double error = 0;
        double energy = 0;
        for (int v = 0; v < signals.get(0).length; v++) {
            error += Math.pow(rebuilt.get(0)[v] - signals.get(0)[v], 2);
            energy += Math.pow(signals.get(0)[v], 2);
        }
        System.out.printf(Locale.ROOT, "%.3f seconds, relative error %.4f%n", seconds, Math.sqrt(error / energy));
    }
}

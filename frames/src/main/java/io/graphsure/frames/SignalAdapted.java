package io.graphsure.frames;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spectral.Spectrum;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Coefficients;
import io.graphsure.core.transform.Transform;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Bands that hold equal shares of the training signals' energy. See {@link Frames#signalAdapted}. */
final class SignalAdapted implements TightFrame {
    /** The energy is measured in this many narrow bands, which needs no eigenvectors. */
    private static final int SLICES = 32;

    private final List<double[]> training;
    private final int bands;

    SignalAdapted(List<double[]> training, int bands) {
        this.training = training.stream().map(double[]::clone).toList();
        this.bands = bands;
    }

    @Override
    public Transform prepare(SpectralEngine engine) {
        Spectrum spectrum = engine.spectrum();
        double lowest = Math.min(Math.max(spectrum.resolution(), spectrum.quantile(0)), spectrum.largest() / 2);
        double[] peaks = IntStream.range(0, SLICES)
                .mapToDouble(i -> i == 0 ? 0 : lowest * Math.pow(spectrum.largest() / lowest, (i - 1.0) / (SLICES - 2)))
                .toArray();
        Noise gaps = Noise.of(engine, NoiseMap.WHITE);
        Coefficients energy = engine.filterBank(Bands.peakingAt(peaks, Window.SINE))
                .energy(training.stream()
                        .map(signal -> standardized(gaps.observedAs(signal).fill(signal)))
                        .toList());
        double[] shares = new double[SLICES];
        for (int i = 1; i < SLICES; i++) {
            shares[i] = shares[i - 1]
                    + Arrays.stream(energy.band(i - 1)).sum()
                    + Arrays.stream(energy.band(i)).sum();
        }
        double total = shares[SLICES - 1];
        if (!(total > 0)) {
            throw new InvalidInputException("Frame \"signal-adapted\" needs a training signal that is not constant.");
        }
        Arrays.setAll(shares, i -> shares[i] / total);
        return engine.filterBank(Bands.evenUnder(Bands.polyline(peaks, shares), bands, Window.MEYER));
    }

    /** Gives every training signal the same say. */
    private static double[] standardized(double[] signal) {
        double mean = Arrays.stream(signal).average().orElse(0);
        double norm = Math.sqrt(
                Arrays.stream(signal).map(x -> (x - mean) * (x - mean)).sum());
        return Arrays.stream(signal).map(x -> norm > 0 ? (x - mean) / norm : 0).toArray();
    }

    @Override
    public String toString() {
        return "SignalAdapted[bands=" + bands + "]";
    }
}

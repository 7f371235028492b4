package io.graphsure.frames;

import io.graphsure.core.spectral.Kernel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Builds partitions of unity from the places where their bands peak. */
final class Bands {
    private Bands() {}

    /** Returns a kernel for each of the ascending peaks. The first extends down to 0 and the last has no end. */
    static List<Kernel> peakingAt(double[] peaks, Window window) {
        List<Kernel> lowPasses = new ArrayList<>();
        for (int band = 1; band < peaks.length; band++) {
            lowPasses.add(window.lowPass(peaks[band - 1], peaks[band]));
        }
        return Kernel.partition(lowPasses);
    }

    /** Returns kernels of equal width on the axis to which an increasing warp maps frequencies, from 0 to 1. */
    static List<Kernel> evenUnder(DoubleUnaryOperator warp, int count, Window window) {
        double[] peaks =
                IntStream.range(0, count).mapToDouble(i -> i / (count - 1.0)).toArray();
        return warped(warp, peakingAt(peaks, window));
    }

    static List<Kernel> warped(DoubleUnaryOperator warp, List<Kernel> kernels) {
        return kernels.stream()
                .<Kernel>map(kernel -> lambda -> kernel.at(warp.applyAsDouble(lambda)))
                .toList();
    }

    /** Returns the function that joins points with ascending x by straight lines, and is level beyond them. */
    static DoubleUnaryOperator polyline(double[] xs, double[] ys) {
        return x -> {
            int above = 0;
            while (above < xs.length && xs[above] < x) {
                above++;
            }
            if (above == 0 || above == xs.length) {
                return ys[Math.max(0, above - 1)];
            }
            return ys[above - 1] + (ys[above] - ys[above - 1]) * (x - xs[above - 1]) / (xs[above] - xs[above - 1]);
        };
    }
}

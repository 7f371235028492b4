package io.graphsure.core.evaluation;

import io.graphsure.core.exception.InvalidInputException;

/** How close an estimate is to the truth, over the vertices where neither is NaN. Immutable. */
public final class Score {
    private final int count;
    private final double peak;
    private final double truthRms;
    private final double rmse;

    private Score(int count, double peak, double truthRms, double rmse) {
        this.count = count;
        this.peak = peak;
        this.truthRms = truthRms;
        this.rmse = rmse;
    }

    /**
     * Compares two signals in linear time. They are neither changed nor kept. If no vertex has both values, every
     * measure is NaN.
     *
     * @throws InvalidInputException if their lengths differ
     */
    public static Score of(double[] truth, double[] estimate) {
        if (truth.length != estimate.length) {
            throw new InvalidInputException("An estimate must be as long as the truth, which has " + truth.length
                    + " values, but had " + estimate.length + ".");
        }
        int count = 0;
        double peak = 0;
        double truthNorm = 0;
        double errorNorm = 0;
        for (int v = 0; v < truth.length; v++) {
            if (!Double.isNaN(truth[v]) && !Double.isNaN(estimate[v])) {
                count++;
                peak = Math.max(peak, Math.abs(truth[v]));
                // A sum of squares would overflow or vanish long before the values do.
                truthNorm = Math.hypot(truthNorm, truth[v]);
                errorNorm = Math.hypot(errorNorm, truth[v] - estimate[v]);
            }
        }
        return new Score(count, peak, truthNorm / Math.sqrt(count), errorNorm / Math.sqrt(count));
    }

    /** Returns the number of vertices that were compared. */
    public int count() {
        return count;
    }

    /** Returns the root mean square error. */
    public double rmse() {
        return rmse;
    }

    /** Returns the signal-to-noise ratio 20 log10(|truth| / |truth - estimate|), in dB. It is infinite at no error. */
    public double snr() {
        return decibels(truthRms);
    }

    /** Returns the peak signal-to-noise ratio 20 log10(max |truth| / RMSE), in dB. It is infinite at no error. */
    public double psnr() {
        return decibels(peak);
    }

    private double decibels(double level) {
        return rmse == 0 ? Double.POSITIVE_INFINITY : 20 * Math.log10(level / rmse);
    }

    @Override
    public String toString() {
        return "Score[SNR " + snr() + " dB, RMSE " + rmse + "]";
    }
}

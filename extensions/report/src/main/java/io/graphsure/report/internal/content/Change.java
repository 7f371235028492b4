package io.graphsure.report.internal.content;

/**
 * What denoising did to one value.
 *
 * @param column the signal's index among all that were taken
 * @param lower the lower end of the interval, or NaN if there is none
 * @param size what was removed, on a scale on which signals in different units compare
 * @param inSigmas whether that size is in sigmas
 */
public record Change(
        int column,
        String signalName,
        int vertex,
        double noisy,
        double denoised,
        double removed,
        double lower,
        double upper,
        boolean setAside,
        double size,
        boolean inSigmas) {
    /** Returns this change in a smaller unit. */
    Change times(double factor) {
        return new Change(
                column,
                signalName,
                vertex,
                factor * noisy,
                factor * denoised,
                factor * removed,
                factor * lower,
                factor * upper,
                setAside,
                size,
                inSigmas);
    }
}

package io.graphsure.tables.spi;

import io.graphsure.core.pipeline.Service;
import java.util.List;

/**
 * A way to predict each vertex's next value from the latest ones. A model gives it weight as far as it helps,
 * and needs it again when it is loaded. It is found through {@link java.util.ServiceLoader}.
 */
public interface Forecaster extends Service {
    /**
     * Returns a finite forecast for each of some neighbouring vertices.
     *
     * @param latest the last four times, the newest first, without gaps. Values are in units of the noise, less each
     *     vertex's mean
     */
    double[] forecast(List<double[]> latest);
}

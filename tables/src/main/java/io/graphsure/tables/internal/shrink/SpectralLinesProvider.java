package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;

/** Provides {@code spectral-lines}. */
public final class SpectralLinesProvider implements TableProvider {

    @Override
    public String name() {
        return "spectral-lines";
    }

    @Override
    public String summary() {
        return "Keeps cycles that many of the vertices share.";
    }

    @Override
    public TableEstimator create(Options options) {
        return new SpectralLines();
    }
}

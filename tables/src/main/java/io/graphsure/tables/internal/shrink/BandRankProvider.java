package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;

/** Provides {@code band-rank}. */
public final class BandRankProvider implements TableProvider {

    @Override
    public String name() {
        return "band-rank";
    }

    @Override
    public String summary() {
        return "Shrinks the singular values of each octave in time.";
    }

    @Override
    public TableEstimator create(Options options) {
        return new BandRank();
    }
}

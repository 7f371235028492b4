package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;

/** Provides {@code low-rank}. */
public final class LowRankProvider implements TableProvider {

    @Override
    public String name() {
        return "low-rank";
    }

    @Override
    public String summary() {
        return "Shrinks the singular values.";
    }

    @Override
    public TableEstimator create(Options options) {
        return new LowRank();
    }
}

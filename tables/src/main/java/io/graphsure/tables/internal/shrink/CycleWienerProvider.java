package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;

/** Provides {@code cycle-wiener}. */
public final class CycleWienerProvider implements TableProvider {
    @Override
    public String name() {
        return "cycle-wiener";
    }

    @Override
    public String summary() {
        return "Wiener's gains on the table folded along its cycle.";
    }

    @Override
    public TableEstimator create(Options options) {
        return new CycleWiener();
    }
}

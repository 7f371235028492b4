package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;
import java.util.List;

/** Provides {@code local-rank}. */
public final class LocalRankProvider implements TableProvider {
    private static final Option<Integer> VERTICES =
            Option.integer("vertices", "The size of a group.", 1, 64).withDefault("10");
    private static final Option<Integer> LAGS = Option.integer(
                    "lags", "How many consecutive times are taken together.", 1, 16)
            .withDefault("4");

    @Override
    public String name() {
        return "local-rank";
    }

    @Override
    public String summary() {
        return "Shrinks the singular values of a few neighbours over a few times.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(VERTICES, LAGS);
    }

    @Override
    public TableEstimator create(Options options) {
        return new LocalRank(options.get(VERTICES), options.get(LAGS));
    }
}

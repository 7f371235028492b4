package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;
import java.util.List;

/** Provides {@code cosine-wiener}. */
public final class CosineWienerProvider implements TableProvider {
    private static final Option<Basis> BASIS = Option.choice("basis", "What the vertices are turned into.", Basis.class)
            .withDefault("principal");

    @Override
    public String name() {
        return "cosine-wiener";
    }

    @Override
    public String summary() {
        return "A gain for each frequency in time.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BASIS);
    }

    @Override
    public TableEstimator create(Options options) {
        return new CosineWiener(options.get(BASIS));
    }
}

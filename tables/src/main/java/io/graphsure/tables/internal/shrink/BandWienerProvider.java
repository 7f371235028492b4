package io.graphsure.tables.internal.shrink;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.TableProvider;
import io.graphsure.core.spi.TableEstimator;
import java.util.List;

/** Provides {@code band-wiener}. */
public final class BandWienerProvider implements TableProvider {
    private static final Option<Basis> BASIS = Option.choice("basis", "What the vertices are turned into.", Basis.class)
            .withDefault("vertex");

    @Override
    public String name() {
        return "band-wiener";
    }

    @Override
    public String summary() {
        return "A gain for each octave in time, at each moment.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(BASIS);
    }

    @Override
    public TableEstimator create(Options options) {
        return new BandWiener(options.get(BASIS));
    }
}

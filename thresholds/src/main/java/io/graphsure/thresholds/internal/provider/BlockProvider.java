package io.graphsure.thresholds.internal.provider;

import io.graphsure.core.plugin.Option;
import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.thresholds.BlockLayout;
import io.graphsure.thresholds.Rules;
import java.util.List;

/** Provides {@code block}. */
public final class BlockProvider implements RuleProvider {
    private static final Option<Integer> SIZE = Option.integer(
                    "size", "The number of vertices in a block.", 1, 1_000_000)
            .withDefault("8");
    private static final Option<Layout> LAYOUT =
            Option.choice("layout", "How blocks are formed.", Layout.class).withDefault("connected");
    private static final Option<int[]> PARTITION =
            Option.labels("partition", "The block of each vertex, in place of size and layout.");
    private static final Option<Double> BETA = Option.number("beta", "The exponent.")
            .require(beta -> beta >= 1, "at least 1")
            .withDefault("2");

    @Override
    public String name() {
        return "block";
    }

    @Override
    public String summary() {
        return "The power rule on the norms of blocks of coefficients.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SIZE, LAYOUT, PARTITION, BETA, RuleOptions.THRESHOLD);
    }

    @Override
    public ThresholdRule create(Options options) {
        int size = options.get(SIZE);
        BlockLayout grown =
                options.get(LAYOUT) == Layout.CONNECTED ? BlockLayout.connected(size) : BlockLayout.consecutive(size);
        BlockLayout layout = options.find(PARTITION).map(BlockLayout::partition).orElse(grown);
        return Rules.block(layout, options.get(BETA), options.get(RuleOptions.THRESHOLD));
    }

    private enum Layout {
        CONNECTED,
        CONSECUTIVE
    }
}

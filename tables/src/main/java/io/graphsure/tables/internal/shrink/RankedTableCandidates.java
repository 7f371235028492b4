package io.graphsure.tables.internal.shrink;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.plugin.AutomaticMethod;
import java.util.List;

/** The automatic method for a table. */
public final class RankedTableCandidates implements AutomaticMethod {
    /** In the order of a greedy selection: each adds the most to those before it. */
    private static final List<String> RANKED = List.of(
            "local-rank:vertices=10,lags=4",
            "low-rank",
            "cosine-wiener:basis=principal",
            "band-wiener:basis=vertex",
            "spectral-lines",
            "band-rank",
            "cycle-wiener",
            "band-wiener:basis=fourier",
            "local-rank:vertices=16,lags=1",
            "local-rank:vertices=24,lags=2",
            "cosine-wiener:basis=fourier",
            "local-rank:vertices=5,lags=8");

    @Override
    public List<String> tableCandidates(Effort effort) {
        return switch (effort) {
            case LOW -> RANKED.subList(0, 5);
            case NORMAL -> RANKED.subList(0, 8);
            case HIGH -> RANKED;
        };
    }
}

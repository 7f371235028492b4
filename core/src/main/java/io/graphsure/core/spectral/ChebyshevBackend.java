package io.graphsure.core.spectral;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Extent;
import io.graphsure.core.graph.Graph;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The Chebyshev engine: it chooses the order of its polynomials from the graph and fits them to kernels. */
final class ChebyshevBackend implements Backend {
    /** A polynomial of order K tells frequencies from 0 down to about bound * (RESOLVING_POWER / K)^2. */
    private static final double RESOLVING_POWER = 2;

    private static final int LARGE_GRAPH_ORDER = 48;
    private static final double LARGE_GRAPH_ENTRIES = 4e6;
    private static final int HIGHEST_ORDER = 400;

    private final Recurrence recurrence;
    private final int fixedOrder;
    private final Effort effort;
    private final Extent extent;
    private final Supplier<Spectrum> estimator;
    private @Nullable Spectrum spectrum;
    private int order;

    /** A fixed order of 0 leaves the choice to the engine. */
    ChebyshevBackend(
            Recurrence recurrence, int fixedOrder, Effort effort, Extent extent, Supplier<Spectrum> estimator) {
        this.recurrence = recurrence;
        this.fixedOrder = fixedOrder;
        this.effort = effort;
        this.extent = extent;
        this.estimator = estimator;
    }

    @Override
    public synchronized Spectrum spectrum() {
        if (spectrum == null) {
            Spectrum estimate = estimator.get();
            order = fixedOrder > 0 ? fixedOrder : chooseOrder(estimate);
            double resolved = recurrence.bound() * Math.pow(RESOLVING_POWER / order, 2);
            spectrum = new Spectrum(estimate, Math.min(resolved, estimate.largest() / 2));
        }
        return spectrum;
    }

    synchronized int order() {
        if (fixedOrder > 0) {
            return fixedOrder;
        }
        spectrum();
        return order;
    }

    /** Smaller graphs can afford more, and hubs, which stretch the spectrum far past its bulk, demand more. */
    private int chooseOrder(Spectrum estimate) {
        double entries = extent.vertexCount() + 2.0 * extent.edgeCount();
        double affordable = LARGE_GRAPH_ORDER * Math.max(1, Math.pow(LARGE_GRAPH_ENTRIES / entries, 0.25));
        double bulk = estimate.quantile(0.05);
        double needed = 3 * RESOLVING_POWER * Math.sqrt(recurrence.bound() / bulk);
        double factor = switch (effort) {
            case LOW -> 0.6;
            case NORMAL -> 1;
            case HIGH -> 2;
        };
        return (int) Math.round(factor
                * Math.min(HIGHEST_ORDER, Math.max(affordable, Math.min(needed, 4 * affordable))));
    }

    @Override
    public FilterBank filterBank(Graph graph, List<Kernel> kernels, double tolerance) {
        int maxOrder = order();
        double allowed = fixedOrder > 0 ? 0 : tolerance;
        List<ChebyshevSeries> series = IntStream.range(0, kernels.size())
                .mapToObj(band -> ChebyshevSeries.fit(
                        lambda -> BankChecks.gain(kernels, band, lambda), recurrence.bound(), maxOrder, allowed))
                .toList();

        return new ChebyshevBank(recurrence, graph.renumbering(), series);
    }
}

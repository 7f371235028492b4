package io.graphsure.core.spectral;

import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.RecentValues;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.internal.numeric.kernel.ChebyshevStep;
import io.graphsure.core.internal.numeric.kernel.Recurrence;
import io.graphsure.core.internal.numeric.lanczos.LanczosQuadrature;
import io.graphsure.core.internal.numeric.lanczos.Quadrature;
import io.graphsure.core.internal.numeric.lanczos.SpectrumSurvey;
import io.graphsure.core.internal.numeric.lanczos.SurveyedExtent;
import io.graphsure.core.transform.Coefficients;
import java.util.List;
import java.util.Optional;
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
    private final EngineSetup settings;
    /** What all the parts found, if the graph is one of them. */
    private final @Nullable SpectrumSurvey survey;

    private final RecentValues<Graph, AtomNorms> atomNorms;
    private @Nullable Spectrum spectrum;
    private int order;

    ChebyshevBackend(Graph graph, EngineSetup settings) {
        this.settings = settings;
        atomNorms = new RecentValues<>(1, numbered -> new AtomNorms(numbered, settings.seed()));
        survey = settings.extent() instanceof SurveyedExtent part ? part.whole() : null;
        recurrence = new Recurrence(
                graph.renumbering().graph(),
                settings.laplacian(),
                settings.workers(),
                survey == null ? 0 : survey.bound());
    }

    @Override
    public synchronized Spectrum spectrum() {
        if (spectrum == null) {
            Spectrum estimate = estimateSpectrum();
            order = settings.fixedOrder() > 0 ? settings.fixedOrder() : chooseOrder(estimate);
            double resolved = recurrence.bound() * Math.pow(RESOLVING_POWER / order, 2);
            spectrum = new Spectrum(estimate, Math.min(resolved, estimate.largest() / 2));
        }
        return spectrum;
    }

    private Spectrum estimateSpectrum() {
        if (survey == null) {
            Quadrature quadrature = LanczosQuadrature.estimate(recurrence, settings.seed(), settings.effort());
            return new Spectrum(recurrence.graph(), quadrature.lambdas(), quadrature.counts());
        }
        int components = (int) Math.max(1, Math.round(survey.components()));
        return new Spectrum(
                survey.vertexCount(),
                components,
                survey.quadrature().lambdas(),
                survey.quadrature().counts());
    }

    String description() {
        return "order " + order() + ", " + ChebyshevStep.fastest().name() + " kernel";
    }

    private synchronized int order() {
        if (settings.fixedOrder() > 0) {
            return settings.fixedOrder();
        }
        spectrum();
        return order;
    }

    /** Smaller graphs can afford more, and hubs, which stretch the spectrum far past its bulk, demand more. */
    private int chooseOrder(Spectrum estimate) {
        double entries =
                settings.extent().vertexCount() + 2.0 * settings.extent().edgeCount();
        double affordable = LARGE_GRAPH_ORDER * Math.max(1, Math.pow(LARGE_GRAPH_ENTRIES / entries, 0.25));
        double bulk = estimate.quantile(0.05);
        double needed = 3 * RESOLVING_POWER * Math.sqrt(recurrence.bound() / bulk);
        double factor = switch (settings.effort()) {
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
        double allowed = settings.fixedOrder() > 0 ? 0 : tolerance;
        List<ChebyshevSeries> series = IntStream.range(0, kernels.size())
                .mapToObj(band -> ChebyshevSeries.fit(
                        lambda -> Gains.of(kernels, band, lambda), recurrence.bound(), maxOrder, allowed))
                .toList();

        return new ChebyshevBank(recurrence, graph.renumbering(), series, bank -> norms(bank, graph));
    }

    private Optional<Coefficients> norms(FilterBank bank, Graph graph) {
        boolean pools = settings.extent().isWhole()
                && graph.vertexCount() >= AtomNorms.LARGE_GRAPH
                && settings.effort() != Effort.HIGH;
        return pools ? Optional.of(atomNorms.get(graph).of(bank, settings.workers())) : Optional.empty();
    }
}

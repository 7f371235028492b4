package io.graphsure.thresholds;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.noise.Noise;
import io.graphsure.core.noise.NoiseMap;
import io.graphsure.core.spectral.Kernel;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.FittedThreshold;
import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.Shrinkage;
import io.graphsure.core.spi.ThresholdRule;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.core.transform.Transform;
import io.graphsure.fixtures.TestGraphs;
import java.util.List;

/** A noisy signal in a frame of three bands. */
record Problem(RuleContext context, Observation observation, Observation withTruth) {
    static final double SIGMA = 0.7;

    static Problem on(Graph graph, ThresholdScope scope, Scaling scaling, long seed) {
        SpectralEngine engine = SpectralEngine.builder(graph).build();
        double top = engine.spectrum().largest();
        Transform frame = engine.filterBank(Kernel.partition(
                List.of(x -> Math.max(0, 1 - 3 * x / top), x -> Math.max(0, 1 - x / top))));
        double[] truth = engine.filter(x -> 3 * Math.exp(-4 * x / top), TestGraphs.gaussian(graph.vertexCount(), seed));
        Observation observation = Observation.of(frame.analyze(TestGraphs.noisy(truth, SIGMA, seed + 1)), SIGMA);
        RuleContext context = RuleContext.of(engine, frame, Noise.of(engine, NoiseMap.WHITE), scope, scaling);
        return new Problem(context, observation, observation.withTruth(frame.analyze(truth)));
    }

    Shrinkage fit(ThresholdRule rule) {
        return rule.prepare(context).fit(observation);
    }

    static double sure(Shrinkage fitted) {
        return fitted.thresholds().stream()
                .map(FittedThreshold::sure)
                .mapToDouble(sure -> sure.orElseThrow())
                .sum();
    }
}

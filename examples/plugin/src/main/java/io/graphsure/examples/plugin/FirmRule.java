package io.graphsure.examples.plugin;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.ThresholdRule;

/** Firm thresholding: removes what is below t, keeps what is above 3t, and is a straight line between. */
public final class FirmRule implements ScalarRule, RuleProvider {
    @Override
    public double apply(double x, double t) {
        return Math.min(x, 1.5 * Math.max(0, x - t));
    }

    @Override
    public double slope(double x, double t) {
        if (x <= t) {
            return 0;
        }
        return x <= 3 * t ? 1.5 : 1;
    }

    @Override
    public String name() {
        return "firm";
    }

    @Override
    public String summary() {
        return "Firm thresholding, between soft and hard.";
    }

    @Override
    public ThresholdRule create(Options options) {
        return this;
    }
}

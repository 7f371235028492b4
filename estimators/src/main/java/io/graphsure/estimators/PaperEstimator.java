package io.graphsure.estimators;

import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import java.util.Locale;

/** The paper's two estimators. */
enum PaperEstimator implements SigmaEstimator {
    GVN,
    HPFVN;

    @Override
    public Prepared prepare(SigmaContext context) {
        return this == GVN ? new VonNeumann(context) : new FinestBand(context);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package io.graphsure.thresholds;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.Threshold;

/** Keeps a coefficient whole or removes it. */
record HardRule(Threshold threshold) implements ScalarRule {
    HardRule {
        if (threshold.equals(Threshold.SURE)) {
            throw new InvalidInputException("Rule \"hard\" has a jump, so SURE cannot choose its threshold. Give"
                    + " threshold=universal, a number or a multiple like 3sigma.");
        }
    }

    @Override
    public double apply(double x, double t) {
        return x > t ? x : 0;
    }

    @Override
    public double slope(double x, double t) {
        return x > t ? 1 : 0;
    }

    @Override
    public boolean isContinuous() {
        return false;
    }
}

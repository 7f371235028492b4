package io.graphsure.estimators.internal.scale;

/** Values whose noise grows with their square root. */
public final class RootScale extends ScaleFamily {
    @Override
    public String name() {
        return ROOTS;
    }

    @Override
    boolean allows(double value) {
        return value >= 0;
    }

    @Override
    double forward(double value) {
        return Math.sqrt(value);
    }

    @Override
    double inverse(double scaled) {
        return scaled * Math.max(0, scaled);
    }

    @Override
    double loss(double value) {
        return 1;
    }
}

package io.graphsure.estimators.internal.scale;

/** Values whose noise is in proportion to them. */
public final class LogScale extends ScaleFamily {
    @Override
    public String name() {
        return LOGS;
    }

    @Override
    boolean allows(double value) {
        return value > 0;
    }

    @Override
    double forward(double value) {
        return StrictMath.log(value);
    }

    @Override
    double inverse(double scaled) {
        return StrictMath.exp(scaled);
    }

    @Override
    double loss(double value) {
        return value;
    }
}

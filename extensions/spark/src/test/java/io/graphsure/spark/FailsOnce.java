package io.graphsure.spark;

import io.graphsure.core.plugin.Options;
import io.graphsure.core.plugin.RuleProvider;
import io.graphsure.core.spi.ScalarRule;
import io.graphsure.core.spi.ThresholdRule;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.spark.TaskContext;

/** Soft thresholding, which throws in the first attempt of every task on partition 1. */
public final class FailsOnce implements RuleProvider, ScalarRule {
    static final AtomicInteger FAILURES = new AtomicInteger();
    static volatile boolean armed;

    @Override
    public String name() {
        return "fails-once";
    }

    @Override
    public String summary() {
        return "Fails, and works when it is retried.";
    }

    @Override
    public ThresholdRule create(Options options) {
        return this;
    }

    @Override
    public double apply(double x, double t) {
        if (armed && TaskContext.getPartitionId() == 1 && TaskContext.get().attemptNumber() == 0) {
            FAILURES.incrementAndGet();
            throw new IllegalStateException("The first attempt fails.");
        }
        return Math.max(0, x - t);
    }

    @Override
    public double slope(double x, double t) {
        return x > t ? 1 : 0;
    }

    static <T> T whileArmed(Supplier<T> work) {
        FAILURES.set(0);
        armed = true;
        try {
            return work.get();
        } finally {
            armed = false;
        }
    }
}

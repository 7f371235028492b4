package io.graphsure.testkit;

import static io.graphsure.testkit.Clauses.clause;
import static io.graphsure.testkit.Clauses.require;
import static io.graphsure.testkit.Clauses.requireClose;

import io.graphsure.core.graph.Graph;
import io.graphsure.core.spi.SigmaContext;
import io.graphsure.core.spi.SigmaEstimator;
import io.graphsure.core.spi.TightFrame;
import io.graphsure.core.transform.Transform;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * What every {@link SigmaEstimator} must do, checked on both engines and on awkward graphs, under several noise models
 * and with missing values. Extend it and override {@link #estimator}.
 *
 * <p>The signals of a call are repeated measurements of one constant, which suits an estimator that {@linkplain
 * SigmaEstimator#poolsSignals pools} them as well as one that does not.
 */
public abstract class SigmaEstimatorContract {
    /** Far from 1, where a variance would pass for a deviation. */
    private static final double SIGMA = 0.05;

    private static final double TOLERANCE = 0.15;

    /** For subclasses. */
    protected SigmaEstimatorContract() {}

    /** Returns the estimator to test. Only one that holds data for each vertex needs the graph. */
    protected abstract SigmaEstimator estimator(Graph graph);

    /** Returns the frame that the estimator is given. The default is three smooth spectral bands. */
    protected TightFrame frame(Graph graph) {
        return Companions.FRAME;
    }

    /** Returns how many signals arrive together. The default is 8; an estimator that pools them may need more. */
    protected int signalCount() {
        return 8;
    }

    /** Returns a test for each clause of the contract. JUnit calls this. */
    @TestFactory
    public final Stream<DynamicTest> clauses() {
        List<Setting> awkward = Setting.of(Sample.AWKWARD);
        List<Setting> ordinary = Setting.of(Sample.ORDINARY);
        return Stream.of(
                clause("gives a finite sigma for each signal", awkward, this::givesSigmas),
                clause("gives 0 where there is no noise", Sample.AWKWARD, this::seesNoNoise),
                clause("finds the standard deviation", ordinary, this::findsSigma),
                clause("scales with the signal", ordinary, this::scales),
                clause("pools signals only if it says so", Sample.ORDINARY, this::poolsOpenly),
                clause("leaves its arguments unchanged", ordinary, this::leavesArguments),
                clause("is repeatable and thread-safe", Sample.ORDINARY, this::isThreadSafe));
    }

    private SigmaEstimator.Prepared prepare(Setting setting) {
        Sample sample = setting.sample();
        Transform transform = frame(sample.graph()).prepare(sample.engine());
        return estimator(sample.graph())
                .prepare(SigmaContext.of(sample.engine(), setting.noise().on(sample), transform));
    }

    private List<double[]> signals(Setting setting, double sigma, int seed) {
        double[] truth = new double[setting.sample().size()];
        Arrays.fill(truth, 10 * sigma);
        return IntStream.range(0, signalCount())
                .mapToObj(i -> setting.noise().observe(setting.sample(), truth, sigma, 1000L * seed + i))
                .toList();
    }

    private void givesSigmas(Setting setting) {
        List<double[]> signals = new ArrayList<>(signals(setting, SIGMA, 1));
        if (setting.noise() == NoiseCase.GAPS) {
            signals.add(Signals.times(Double.NaN, signals.get(0)));
        }
        double[] sigmas = prepare(setting).estimate(List.copyOf(signals));
        require(sigmas.length == signals.size(), "There must be %d sigmas, but are %d.", signals.size(), sigmas.length);
        for (double sigma : sigmas) {
            require(
                    sigma >= 0 && Double.isFinite(sigma),
                    "Sigma must be finite and not negative, but is %s. Skip the NaN that marks a missing value, and"
                            + " return 0 where nothing is left to measure.",
                    sigma);
        }
    }

    private void seesNoNoise(Sample sample) {
        Setting setting = new Setting(sample, NoiseCase.WHITE);
        for (double sigma : prepare(setting).estimate(signals(setting, 0, 1))) {
            require(sigma == 0, "Sigma must be 0 for a signal of zeros, but is %s.", sigma);
        }
    }

    private void findsSigma(Setting setting) {
        double[] sigmas = prepare(setting).estimate(signals(setting, SIGMA, 1));
        double mean = Arrays.stream(sigmas).average().orElse(Double.NaN);
        require(
                Math.abs(mean / SIGMA - 1) <= TOLERANCE,
                "Sigma is %s, but the estimates average %.4g. %s",
                SIGMA,
                mean,
                likelyCause(mean, setting.noise()));
    }

    private static String likelyCause(double estimate, NoiseCase noise) {
        if (Math.abs(Math.sqrt(estimate) / SIGMA - 1) <= TOLERANCE) {
            return "That is the variance: return its square root.";
        }
        return switch (noise) {
            case WHITE ->
                "Divide what you measure by what noise of sigma 1 would give, and ignore the signal's offset.";
            case CORRELATED, UNEQUAL -> "Sigma is the factor in sigma A z: allow for A through SigmaContext.noise().";
            case GAPS -> "Leave missing values out, or fill them and allow for that through Noise.observedAs.";
        };
    }

    private void scales(Setting setting) {
        SigmaEstimator.Prepared prepared = prepare(setting);
        // A power of two changes no rounding.
        double factor = 1024;
        requireClose(
                prepared.estimate(signals(setting, factor * SIGMA, 1)),
                Signals.times(factor, prepared.estimate(signals(setting, SIGMA, 1))),
                "Multiplying the signals by a factor must multiply sigma by it. Return a standard deviation, not a"
                        + " variance, and use no constant that has a unit.");
    }

    private void poolsOpenly(Sample sample) {
        if (estimator(sample.graph()).poolsSignals()) {
            return;
        }
        Setting setting = new Setting(sample, NoiseCase.WHITE);
        SigmaEstimator.Prepared prepared = prepare(setting);
        List<double[]> signals = signals(setting, SIGMA, 1);
        requireClose(
                prepared.estimate(signals),
                signals.stream()
                        .mapToDouble(signal -> prepared.estimate(List.of(signal))[0])
                        .toArray(),
                "The sigma of a signal depends on the others. Return true from poolsSignals(), or they will arrive in"
                        + " arbitrary batches.");
    }

    private void leavesArguments(Setting setting) {
        List<double[]> signals = signals(setting, SIGMA, 1);
        prepare(setting).estimate(signals);
        List<double[]> before = signals(setting, SIGMA, 1);
        for (int i = 0; i < signals.size(); i++) {
            Clauses.requireUnchanged("estimate", signals.get(i), before.get(i));
        }
    }

    private void isThreadSafe(Sample sample) {
        Setting setting = new Setting(sample, NoiseCase.GAPS);
        SigmaEstimator.Prepared shared = prepare(setting);
        Clauses.requireThreadSafe("A prepared estimator", seed -> shared.estimate(signals(setting, SIGMA, seed)));
    }

    private record Setting(Sample sample, NoiseCase noise) {
        static List<Setting> of(List<Sample> samples) {
            return samples.stream()
                    .flatMap(sample -> Stream.of(NoiseCase.values()).map(noise -> new Setting(sample, noise)))
                    .toList();
        }

        @Override
        public String toString() {
            return sample + ", and " + noise;
        }
    }
}

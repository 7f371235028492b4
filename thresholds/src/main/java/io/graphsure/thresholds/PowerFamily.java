package io.graphsure.thresholds;

import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdFamily;
import io.graphsure.core.transform.Coefficients;
import java.util.Arrays;
import java.util.OptionalDouble;

/** A power law on each coefficient alone. */
final class PowerFamily implements ThresholdFamily {
    private final PowerLaw law;
    private final Coefficients variances;
    private final Scaling scaling;

    PowerFamily(PowerLaw law, RuleContext context) {
        this.law = law;
        variances = context.noise().variances();
        scaling = context.scaling();
    }

    @Override
    public double[] shrink(int band, double[] values, double threshold) {
        double[] weights = variances.band(band);
        double[] shrunk = new double[values.length];
        // Most coefficients lie well below the threshold, and need no root or division.
        double surelyBelow = 0.99 * threshold * threshold;
        for (int i = 0; i < values.length; i++) {
            double value = values[i];
            if (value * value >= surelyBelow * (scaling == Scaling.SCALED ? weights[i] : 1)) {
                shrunk[i] = value * (1 - law.removed(scaling.magnitude(value, weights[i]), threshold));
            }
        }
        return shrunk;
    }

    @Override
    public double divergence(int band, double[] values, double threshold) {
        double[] weights = variances.band(band);
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += law.divergence(scaling.magnitude(values[i], weights[i]), threshold, weights[i], weights[i]);
        }
        return sum;
    }

    @Override
    public double[] magnitudes(int band, double[] values) {
        double[] weights = variances.band(band);
        double[] magnitudes = new double[values.length];
        Arrays.setAll(magnitudes, i -> scaling.magnitude(values[i], weights[i]));
        return magnitudes;
    }

    @Override
    public OptionalDouble search(Observation observation, int[] bands) {
        PowerSearch search = new PowerSearch(
                law,
                Arrays.stream(bands).map(band -> variances.band(band).length).sum());
        Coefficients truth = observation.truth().orElse(null);
        for (int band : bands) {
            double[] values = observation.coefficients().band(band);
            double[] weights = variances.band(band);
            for (int i = 0; i < values.length; i++) {
                double magnitude = scaling.magnitude(values[i], weights[i]);
                double energy = values[i] * values[i];
                if (truth == null) {
                    double variance = observation.sigma() * observation.sigma() * weights[i];
                    search.addSure(magnitude, energy, variance, variance);
                } else {
                    search.addOracle(magnitude, energy, values[i] * (values[i] - truth.band(band)[i]));
                }
            }
        }
        // SURE only rises between magnitudes. The oracle keeps to the same candidates, as the paper's does.
        return OptionalDouble.of(search.best(false));
    }
}

package io.graphsure.thresholds;

import io.graphsure.core.spi.Observation;
import io.graphsure.core.spi.RuleContext;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdFamily;
import java.util.Arrays;
import java.util.OptionalDouble;

/** A power law on the norm of each block. A scaled threshold t acts as t sqrt(sum of the block's variances). */
final class BlockFamily implements ThresholdFamily {
    private final PowerLaw law;
    private final Scaling scaling;
    private final Blocks[] bands;
    private final BlockCovariance covariance;
    private final double[][] variances;

    BlockFamily(PowerLaw law, BlockLayout layout, RuleContext context) {
        this.law = law;
        scaling = context.scaling();
        bands = layout.on(context.engine().graph(), context.transform());
        covariance = BlockCovariance.of(context.noise(), bands);
        variances = new double[bands.length][];
        for (int band = 0; band < bands.length; band++) {
            double[] weights = context.noise().variances().band(band);
            double[] ones = new double[weights.length];
            Arrays.fill(ones, 1);
            variances[band] = bands[band].dots(weights, ones);
        }
    }

    @Override
    public double[] magnitudes(int band, double[] values) {
        double[] magnitudes = bands[band].dots(values, values);
        Arrays.setAll(magnitudes, block -> scaling.magnitude(Math.sqrt(magnitudes[block]), variances[band][block]));
        return magnitudes;
    }

    @Override
    public double[] shrink(int band, double[] values, double threshold) {
        Blocks blocks = bands[band];
        double[] magnitudes = magnitudes(band, values);
        double[] shrunk = new double[values.length];
        for (int block = 0; block < magnitudes.length; block++) {
            double gain = 1 - law.removed(magnitudes[block], threshold);
            for (int k = 0; k < blocks.size(block); k++) {
                shrunk[blocks.member(block, k)] = gain * values[blocks.member(block, k)];
            }
        }
        return shrunk;
    }

    @Override
    public double divergence(int band, double[] values, double threshold) {
        double[] magnitudes = magnitudes(band, values);
        double[] radial = radialVariances(band, values);
        double sum = 0;
        for (int block = 0; block < magnitudes.length; block++) {
            sum += law.divergence(magnitudes[block], threshold, variances[band][block], radial[block]);
        }
        return sum;
    }

    private double[] radialVariances(int band, double[] values) {
        double[] energies = bands[band].dots(values, values);
        double[] forms = covariance.quadraticForms(band, values);
        Arrays.setAll(forms, block -> energies[block] > 0 ? forms[block] / energies[block] : 0);
        return forms;
    }

    @Override
    public OptionalDouble search(Observation observation, int[] searched) {
        PowerSearch search = new PowerSearch(
                law, Arrays.stream(searched).map(band -> bands[band].count()).sum());
        double noise = observation.sigma() * observation.sigma();
        for (int band : searched) {
            double[] values = observation.coefficients().band(band);
            double[] magnitudes = magnitudes(band, values);
            double[] energies = bands[band].dots(values, values);
            if (observation.truth().isPresent()) {
                double[] withTruth =
                        bands[band].dots(values, observation.truth().get().band(band));
                for (int block = 0; block < energies.length; block++) {
                    search.addOracle(magnitudes[block], energies[block], energies[block] - withTruth[block]);
                }
            } else {
                double[] radial = radialVariances(band, values);
                for (int block = 0; block < energies.length; block++) {
                    search.addSure(
                            magnitudes[block], energies[block], noise * variances[band][block], noise * radial[block]);
                }
            }
        }
        return OptionalDouble.of(search.best(true));
    }
}

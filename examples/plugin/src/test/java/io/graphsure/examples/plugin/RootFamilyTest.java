package io.graphsure.examples.plugin;

import io.graphsure.core.pipeline.Family;
import io.graphsure.testkit.FamilyContract;
import java.util.random.RandomGenerator;

class RootFamilyTest extends FamilyContract {
    @Override
    protected Family family() {
        return new RootFamily();
    }

    @Override
    protected double draw(double truth, RandomGenerator random) {
        return truth + Math.sqrt(truth) * random.nextGaussian();
    }
}

package io.graphsure.estimators;

import java.util.random.RandomGenerator;

/** Draws the events that a random split holds out. A fraction of an event goes one way or the other as a whole. */
final class Thinning {
    /** Above this a count is drawn as a normal one. */
    private static final double MANY = 1000;

    private Thinning() {}

    /** Returns a binomial draw of the events that are not kept. */
    static double ofEvents(double count, double keptShare, RandomGenerator random) {
        if (count > MANY) {
            return Math.rint(
                    (1 - keptShare) * count + Math.sqrt(keptShare * (1 - keptShare) * count) * random.nextGaussian());
        }
        double held = 0;
        for (double left = count; left > 0; left--) {
            held += random.nextDouble() < keptShare ? 0 : Math.min(1, left);
        }
        return held;
    }

    /** Returns a hypergeometric draw of the successes among the trials that are held out. */
    static double ofTrials(double successes, double trials, double heldTrials, RandomGenerator random) {
        if (successes > MANY) {
            double share = heldTrials / trials;
            double held = Math.rint(share * successes
                    + Math.sqrt(successes * share * (1 - share) * (1 - successes / trials)) * random.nextGaussian());
            return Math.max(Math.max(0, successes - trials + heldTrials), Math.min(heldTrials, held));
        }
        double held = 0;
        for (double placed = 0; placed < successes; placed++) {
            held += random.nextDouble() * (trials - placed) < heldTrials - held ? Math.min(1, successes - placed) : 0;
        }
        return held;
    }
}

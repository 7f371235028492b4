package io.graphsure.core.internal.method.signal;

import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Reasons to doubt a sigma that was estimated from the values' own roughness. */
public final class SigmaDoubts {
    /** With fewer values, an estimate of sigma is typically more than a quarter off. */
    private static final int FEWEST_IN_SIGNAL = 30;

    /** A table's sigma comes from the quietest quarter of its values, and with fewer is typically a seventh off. */
    private static final int FEWEST_IN_TABLE = 100;

    /** Of the values' variance, the share that must be taken for noise to say that nearly all was. */
    private static final double NEARLY_ALL = 0.9;

    /** An estimate that must keep this share of the noise follows detail down to single vertices, where it ends. */
    private static final double ROUGH = 0.25;

    private static final Finding TOO_FEW = Finding.warning(
                    "too-few-values", "There are too few vertices to estimate the noise level well.")
            .remedy("Give it with ", Settings.SIGMA.with(), ".");
    private static final Finding NO_NOISE = Finding.warning(
                    "no-noise", "No noise was found, so the signal is unchanged.")
            .remedy("If it has some, give the level with ", Settings.SIGMA.with(), ".");
    private static final Finding UNEXPLAINED = Finding.warning(
                    "graph-explains-little",
                    "The graph explains little of the signal, so nearly all of it was removed as noise. See that the"
                            + " signal belongs to this graph.")
            .remedy("If you know the noise level, give it with ", Settings.SIGMA.with(), ".");
    private static final Finding TOO_ROUGH = Finding.warning(
                    "rough-signal",
                    "The signal is rough from one vertex to the next, so sigma is an upper bound: some of what was"
                            + " removed may be real detail.")
            .remedy("If you know the noise level, give it with ", Settings.SIGMA.with(), ".")
            .remedy("Repeated signals can show it, with ", Settings.SIGMA.with("replicates"), ".");

    private SigmaDoubts() {}

    /** Returns the reason, if any, for a Gaussian signal or table. */
    public static Optional<Finding> about(Problem problem, List<Estimate> estimates) {
        List<Spread> spreads = IntStream.range(0, estimates.size())
                .mapToObj(
                        t -> Spread.of(problem.engine().graph(), problem.cells().observedColumn(t)))
                .toList();
        if (!problem.isTable()) {
            return aboutSignal(
                    spreads.get(0), estimates.get(0).sigma(), estimates.get(0).meanSquaredError());
        }
        return about(
                spreads.stream().mapToInt(Spread::observed).sum() < FEWEST_IN_TABLE,
                spreads.stream().mapToDouble(Spread::squares).sum(),
                IntStream.range(0, spreads.size())
                        .mapToDouble(t -> spreads.get(t).observed()
                                * Math.pow(estimates.get(t).sigma(), 2))
                        .sum());
    }

    /** Returns the reason, if any, for one signal. */
    public static Optional<Finding> aboutSignal(Spread spread, double sigma, double meanSquaredError) {
        return about(spread.linked() < FEWEST_IN_SIGNAL, spread.squares(), spread.observed() * sigma * sigma)
                .or(() -> Optional.of(TOO_ROUGH).filter(any -> meanSquaredError > ROUGH * sigma * sigma));
    }

    private static Optional<Finding> about(boolean tooFew, double squares, double noiseEnergy) {
        if (tooFew) {
            return Optional.of(TOO_FEW);
        }
        if (noiseEnergy == 0) {
            return squares > 0 ? Optional.of(NO_NOISE) : Optional.empty();
        }
        return noiseEnergy > NEARLY_ALL * squares ? Optional.of(UNEXPLAINED) : Optional.empty();
    }
}

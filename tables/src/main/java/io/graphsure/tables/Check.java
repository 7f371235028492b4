package io.graphsure.tables;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.numeric.Scatter;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import io.graphsure.estimators.Counts;
import io.graphsure.tables.internal.check.Misses;
import io.graphsure.tables.internal.check.Rehearsal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Whether denoising helps on the user's own data. Some readings are hidden, the whole plan is run on the rest, and its
 * error on them is set beside that of simple rivals. It costs from one to twenty runs, and fewer on more data.
 * Immutable.
 */
public final class Check {
    /**
     * Rounds are repeated until they have hidden so many readings, but the rounds of a large table cost too much for
     * that.
     */
    private static final int WANTED = 12_000;

    private static final int MOST_ROUNDS = 20;
    private static final double CELLS_IN_ALL = 250_000;
    private static final int FEWEST_ROUNDS = 2;

    /** Errors within this share of each other are a tie. */
    private static final double TIE = 0.02;

    /** Columns whose spreads differ by this factor are in unlike units. */
    private static final double UNLIKE = 3;

    private static final Map<String, String> RIVALS = Map.of(
            "mean",
            "the mean",
            "neighbours",
            "the neighbours' mean",
            "interpolation",
            "interpolation in time",
            "raw",
            "the raw counts");

    private final Misses tally;
    private final boolean ofEvents;
    private final double level;
    private final boolean relative;

    private Check(Misses tally, boolean ofEvents, double level, boolean relative) {
        this.relative = relative;
        this.tally = tally;
        this.ofEvents = ofEvents;
        this.level = level;
    }

    /**
     * Checks what {@link Denoiser#denoiseTable} makes of a table. The errors of all its columns are pooled. Those of a
     * few columns in unlike units are each divided by the column's spread first.
     *
     * @throws InvalidInputException if the table cannot be denoised, or has too few readings to hide any
     */
    public static Check of(Denoiser denoiser, Readings table) {
        List<Plan> all = denoiser.plans(table);
        int[] columns = IntStream.range(0, all.size())
                .filter(column -> !all.get(column).is(Settings.UNCHANGED))
                .toArray();
        List<Plan> plans = Arrays.stream(columns).mapToObj(all::get).toList();
        Readings chosen = denoiser.withExposure(table).select(columns);
        Readings measured = chosen.withColumns(IntStream.range(0, columns.length)
                .mapToObj(i -> Settings.withoutMarkers(plans.get(i), chosen.column(i)))
                .toList());
        boolean counted = plans.stream()
                .allMatch(plan -> Set.of(Counts.FAMILY, Counts.PROPORTIONS).contains(Settings.family(plan)));
        boolean hasGaps = IntStream.range(0, columns.length)
                .anyMatch(i -> Arrays.stream(measured.column(i)).anyMatch(Double::isNaN));
        boolean ofEvents =
                counted && columns.length > 0 && (measured.denominators(0).isPresent() || !hasGaps);
        // Hiding must not change what is recognised.
        Plan same = Plan.EMPTY
                .with(Settings.KEEP_MISSING, false)
                .with(
                        Settings.COLUMNS,
                        IntStream.range(0, columns.length)
                                .mapToObj(measured::name)
                                .toList());
        Plan further = counted && !measured.has(Readings.Layer.TRIALS) ? same.with(Settings.COUNTS, true) : same;
        double level = plans.stream()
                .findFirst()
                .flatMap(plan -> plan.find(Settings.LEVEL))
                .orElse(0.9);
        double rounds = Math.min(
                MOST_ROUNDS,
                Math.max(
                        FEWEST_ROUNDS,
                        CELLS_IN_ALL
                                / columns.length
                                / denoiser.engine().graph().vertexCount()));
        List<Double> spreads = IntStream.range(0, columns.length)
                .mapToObj(i -> Scatter.spread(measured.column(i)))
                .toList();
        boolean relative = !ofEvents && !Rehearsal.isSeries(measured) && areUnlike(spreads);
        List<Double> units = relative ? spreads : Collections.nCopies(columns.length, 1.0);
        Misses tally = new Misses();
        for (int round = 0; round < rounds && tally.count() < WANTED && columns.length > 0; round++) {
            Rehearsal rehearsal = new Rehearsal(
                    denoiser,
                    measured,
                    plans,
                    units,
                    tally.count() < WANTED / 20 && Settings.isAutomatic(plans.get(0))
                            ? further.with(Settings.LEVEL, level)
                            : further);
            long seed = denoiser.engine().seed() + 1 + round;
            if (ofEvents) {
                rehearsal.hideEvents(seed, tally);
            } else {
                rehearsal.hideReadings(seed, tally);
            }
        }
        if (tally.count() == 0) {
            throw new InvalidInputException("There are too few readings to hide any, so nothing can be checked.");
        }
        return new Check(tally, ofEvents, level, relative);
    }

    private static boolean areUnlike(List<Double> spreads) {
        return spreads.size() > 1
                && spreads.stream().allMatch(spread -> spread > 0)
                && Collections.max(spreads) > UNLIKE * Collections.min(spreads);
    }

    /** Returns whether a share of the events was hidden, and not whole readings. */
    public boolean hidEvents() {
        return ofEvents;
    }

    /** Returns how many readings were scored, over all rounds. */
    public long count() {
        return tally.count();
    }

    /** Returns the root mean square error on what was hidden. That includes its own noise. */
    public double rmse() {
        return tally.error();
    }

    /**
     * Returns the error to expect of filled cells, against readings there. It is empty if events were hidden, or the
     * units are unlike.
     */
    public OptionalDouble fillRmse() {
        return ofEvents || relative ? OptionalDouble.empty() : OptionalDouble.of(rmse());
    }

    /** Returns each rival's error by its name: mean, neighbours, and either interpolation or raw where those apply. */
    public Map<String, Double> rivals() {
        return tally.rivals();
    }

    /** Returns the share of the hidden readings that the intervals held, once widened by the noise of a reading. */
    public OptionalDouble coverage() {
        return tally.coverage();
    }

    /** Returns the answer. */
    public Verdict verdict() {
        double ratio = rmse() / bestRival().getValue();
        return ratio < 1 - TIE ? Verdict.HELPS : ratio > 1 + TIE ? Verdict.WORSE : Verdict.TIES;
    }

    private Map.Entry<String, Double> bestRival() {
        return Collections.min(rivals().entrySet(), Map.Entry.comparingByValue());
    }

    /** Returns all of this in words, with the verdict first. */
    public List<Finding> findings() {
        String best = RIVALS.get(bestRival().getKey());
        List<Finding> findings = new ArrayList<>();
        findings.add(
                switch (verdict()) {
                    case HELPS ->
                        Finding.note(
                                        "check-verdict",
                                        "It helps: its error on hidden data is {percent}% lower than that of the best simple rival, "
                                                + best + ".")
                                .with("percent", 100 * (1 - rmse() / bestRival().getValue()), 2);
                    case TIES ->
                        Finding.note(
                                "check-verdict",
                                "It makes little difference: on hidden data it ties with " + best + ".");
                    case WORSE ->
                        Finding.warning("check-verdict", "It does not help: " + best + " predicts hidden data better.");
                });
        findings.add(Finding.note(
                        "check-error",
                        (ofEvents ? "Hid a fifth of the events, in {count} counts." : "Hid {count} readings.")
                                + " The root mean square error on them is {rmse}"
                                + (relative ? ", in units of each column's spread." : "."))
                .with("count", (double) count())
                .with("rmse", rmse(), 4));
        rivals().forEach((rival, error) ->
                findings.add(Finding.note("check-rival", "That of " + RIVALS.get(rival) + " is {rmse}.")
                        .about(rival)
                        .with("rmse", error, 4)));
        coverage()
                .ifPresent(share -> findings.add(Finding.note(
                                "check-coverage",
                                "The {level}% intervals, widened by the noise of a reading, held {coverage}% of them.")
                        .with("level", 100 * level, 4)
                        .with("coverage", 100 * share, 2)));
        findings.add(
                Finding.note(
                        "check-limits",
                        "This shows how well hidden readings are predicted. It cannot show that what was removed from the others is noise and not real detail, nor an error that all readings share, nor gaps that depend on the value."));
        return List.copyOf(findings);
    }

    /** How the method compares with the best of the simple rivals. */
    public enum Verdict {
        /** Its error is lower. */
        HELPS,
        /** The errors are within 2% of each other. */
        TIES,
        /** Its error is higher. */
        WORSE
    }
}

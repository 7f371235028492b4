package io.graphsure.report.internal.content;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Takes any number of signals in bounded memory. It sums them all up, and keeps those that a page has room for. */
public final class Collector {
    /** So many signals are worth a chart at each vertex, even if nothing says that they belong together. */
    private static final int FEWEST_FOR_SERIES = 10;

    private static final double PAGE_BYTES = 4e6;
    private static final int MOST_BAD_READINGS = 100_000;

    private final Graph graph;
    private final @Nullable Denoiser denoiser;
    private final Tally tally = new Tally();
    private final LargestChanges changes = new LargestChanges();
    private final List<BadReading> badReadings = new ArrayList<>();
    private final HealthTally health;
    private final Selection selection;
    private final PredictionCollector predictions;
    private @Nullable ShownSignal firstUnchanged;
    private OptionalDouble lastTime = OptionalDouble.empty();
    private boolean isSequence;

    /** Takes the denoiser, unless another method made the results, and the most vertices that a picture shows. */
    public Collector(Graph graph, @Nullable Denoiser denoiser, int mostShown) {
        this.graph = graph;
        this.denoiser = denoiser;
        health = new HealthTally(graph.vertexCount());
        selection = new Selection(mostShown, PAGE_BYTES);
        predictions = new PredictionCollector(mostShown);
    }

    /** Takes the next column. Of one that came back unchanged it keeps only the reason, since that is no signal. */
    public void add(ShownSignal signal, OptionalDouble time) {
        check(signal.name(), time);
        tally.decisions.add(signal, FindingPlace.OPENING::takes);
        if (signal.result().isUnchanged()) {
            firstUnchanged = Objects.requireNonNullElse(firstUnchanged, signal);
        } else {
            take(signal, time);
        }
    }

    /** Takes the next signal's result at places that have no readings. */
    public void addPrediction(ShownSignal signal, double[] x, double[] y) {
        if (!signal.result().isUnchanged()) {
            predictions.add(signal, x, y);
        }
    }

    private void take(ShownSignal signal, OptionalDouble time) {
        if (tally.signals == 0) {
            isSequence = time.isPresent() || signal.result().provenance().containsKey("joint");
        }
        lastTime = time;
        Column column = new Column(tally.signals, time.orElse(tally.signals), signal);
        List<BadReading> bad = BadReading.in(column);
        badReadings.addAll(bad.subList(0, Math.min(bad.size(), MOST_BAD_READINGS - badReadings.size())));
        health.add(signal, bad);
        tally.add(signal);
        changes.add(column);
        selection.add(column, isSequence, changes.list());
    }

    private void check(String name, OptionalDouble time) {
        if (tally.signals > 0 && time.isPresent() != lastTime.isPresent()) {
            throw new InvalidInputException("Signal \"" + name + "\" has " + (time.isPresent() ? "a" : "no")
                    + " time, unlike those before it. Give a time for every signal or for none.");
        }
        double last = lastTime.orElse(Double.NEGATIVE_INFINITY);
        if (time.isPresent() && !(time.getAsDouble() > last && Double.isFinite(time.getAsDouble()))) {
            throw new InvalidInputException("Times must be finite and ascend, but that of signal \"" + name + "\" was "
                    + time.getAsDouble() + (lastTime.isPresent() ? ", after " + last + "." : "."));
        }
    }

    /** Returns what has been collected. Later signals do not change it. */
    public Content content(Captions captions) {
        if (tally.signals == 0) {
            if (firstUnchanged == null) {
                throw new InvalidInputException("A report needs a signal, but has none. Add one before building it.");
            }
            // A run in which no column was a signal still gets the page that says why.
            take(firstUnchanged, OptionalDouble.empty());
        }
        List<Column> columns = selection.columns();
        DenoiseResult telling = telling(columns);
        RateUnit unit = RateUnit.of(tally, telling.provenance(), captions.exposureName());
        double factor = unit.factor();
        KeptTable table = new KeptTable(
                columns.stream()
                        .map(column -> new Column(
                                column.index(), column.time(), column.signal().times(factor)))
                        .toList(),
                tally.signals,
                selection.rule(),
                lastTime.isPresent(),
                tally.signals >= (isSequence ? 2 : FEWEST_FOR_SERIES));
        Verdict verdict = new VerdictWriter(
                        tally, table.noun(), unit, telling.provenance(), denoiser, telling.wording())
                .write(
                        captions.warnings(),
                        IntStream.range(0, graph.vertexCount())
                                .filter(v -> graph.neighborCount(v) == 0)
                                .toArray());
        Faults faults = new Faults(
                badReadings.stream().map(reading -> reading.times(factor)).toList(),
                tally.setAside,
                tally.signals >= (table.hasTimes() ? 2 : FEWEST_FOR_SERIES) ? health.list(factor) : List.of());
        return new Content(
                graph,
                denoiser,
                telling.provenance(),
                captions,
                unit,
                table,
                verdict,
                changes.list().stream().map(change -> change.times(factor)).toList(),
                faults,
                predictions.predictions(factor));
    }

    /** A result knows more than its denoiser, such as whether its counts were Poisson, unless it had no values. */
    private static DenoiseResult telling(List<Column> columns) {
        return columns.stream()
                .map(Column::signal)
                .filter(signal -> signal.used().findAny().isPresent())
                .findFirst()
                .orElse(columns.get(0).signal())
                .result();
    }
}

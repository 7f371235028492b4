package io.graphsure.report.internal.content;

import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Takes any number of signals in bounded memory. It sums them all up, and keeps those that a page has room for. */
public final class Collector {
    /** So many signals are worth a chart at each vertex, even if nothing says that they belong together. */
    private static final int FEWEST_FOR_SERIES = 10;

    private final Graph graph;
    private final @Nullable Denoiser denoiser;
    private final Tally tally = new Tally();
    private final LargestChanges changes = new LargestChanges();
    private final Selection selection;
    private OptionalDouble lastTime = OptionalDouble.empty();
    private boolean isSequence;

    /** Takes the denoiser, unless another method made the results, and the most vertices that a picture shows. */
    public Collector(Graph graph, @Nullable Denoiser denoiser, int mostShown) {
        this.graph = graph;
        this.denoiser = denoiser;
        selection = new Selection(mostShown);
    }

    /** Takes the next signal. */
    public void add(ShownSignal signal, OptionalDouble time) {
        check(signal.name(), time);
        if (tally.signals == 0) {
            isSequence = time.isPresent() || signal.result().provenance().containsKey("joint");
        }
        lastTime = time;
        Column column = new Column(tally.signals, time.orElse(tally.signals), signal);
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
    public Content content(List<String> labels, List<String> warnings, String command) {
        if (tally.signals == 0) {
            throw new InvalidInputException("A report needs a signal, but has none. Add one before building it.");
        }
        List<Column> columns = selection.columns();
        Map<String, String> provenance = provenance(columns);
        KeptTable table = new KeptTable(
                columns,
                tally.signals,
                selection.rule(),
                lastTime.isPresent(),
                tally.signals >= (isSequence ? 2 : FEWEST_FOR_SERIES));
        Verdict verdict = new VerdictWriter(
                        tally,
                        table.noun(),
                        provenance,
                        denoiser,
                        columns.get(0).signal().result().wording())
                .write(warnings);
        return new Content(graph, denoiser, provenance, labels, table, verdict, changes.list(), command);
    }

    /** A result knows more than its denoiser, such as whether its counts were Poisson, unless it had no values. */
    private static Map<String, String> provenance(List<Column> columns) {
        return columns.stream()
                .map(Column::signal)
                .filter(signal -> signal.used().findAny().isPresent())
                .findFirst()
                .orElse(columns.get(0).signal())
                .result()
                .provenance();
    }
}

package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.SignalTable;
import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.DoublePredicate;

/** The signals of a table, each read when it is asked for. A value that cannot be used is refused by name and id. */
final class CheckedSignals extends AbstractList<double[]> implements RandomAccess {
    private final SignalTable table;
    private final Object file;
    private final DoublePredicate refused;
    private final String rule;

    private CheckedSignals(SignalTable table, Object file, DoublePredicate refused, String rule) {
        this.table = table;
        this.file = file;
        this.refused = refused;
        this.rule = rule;
    }

    static List<double[]> counts(SignalTable table, Object file) {
        return new CheckedSignals(
                table,
                file,
                value -> value < 0,
                "With --counts no value may be negative. If it marks a missing value, pass it to --missing.");
    }

    static List<double[]> complete(SignalTable table, Object file) {
        return new CheckedSignals(table, file, Double::isNaN, "This table needs a value for every id.");
    }

    @Override
    public double[] get(int signal) {
        double[] values = table.signal(signal);
        for (int v = 0; v < values.length; v++) {
            if (refused.test(values[v])) {
                throw new InvalidInputException(
                        file + ", signal \"" + table.names().get(signal) + "\", id \""
                                + table.labeledGraph().labels().get(v) + "\": the value is "
                                + (Double.isNaN(values[v]) ? "missing" : Words.rounded(values[v])) + ". " + rule);
            }
        }
        return values;
    }

    @Override
    public int size() {
        return table.signalCount();
    }
}

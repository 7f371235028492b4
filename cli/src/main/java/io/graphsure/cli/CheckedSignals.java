package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.PluginException;
import io.graphsure.io.SignalTable;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;

/** The signals of a table, each read when it is asked for. A value that cannot be used is refused by name and id. */
final class CheckedSignals extends AbstractList<double[]> implements RandomAccess {
    /** The denoiser's limit. It would refuse a larger value by its place in the arrays, which no file shows. */
    private static final Rule IN_RANGE = new Rule(
            value -> Math.abs(value) > 1e60,
            "A value must be from -1e60 to 1e60. If it marks a missing value, pass it to --missing.");

    private static final Rule COUNT = new Rule(
            value -> value < 0,
            "With --counts no value may be negative. If it marks a missing value, pass it to --missing.");
    private static final Rule EXPOSURE = new Rule(value -> value < 0, "No exposure may be negative.");
    private static final Rule PRESENT = new Rule(Double::isNaN, "This table needs a value for every id.");

    private final SignalTable table;
    private final Object file;
    private final List<Rule> rules;
    private final boolean mayBeEmpty;

    private record Rule(DoublePredicate refuses, String text) {}

    private CheckedSignals(SignalTable table, Object file, List<Rule> rules, boolean mayBeEmpty) {
        this.table = table;
        this.file = file;
        this.rules = rules;
        this.mayBeEmpty = mayBeEmpty;
    }

    static CheckedSignals toDenoise(SignalTable table, Object file) {
        return new CheckedSignals(table, file, List.of(IN_RANGE), true);
    }

    static CheckedSignals ofTruth(SignalTable table, Object file, boolean counts) {
        return new CheckedSignals(table, file, counts ? List.of(COUNT, IN_RANGE) : List.of(IN_RANGE), false);
    }

    static CheckedSignals ofExposure(SignalTable table, Object file) {
        return new CheckedSignals(table, file, List.of(EXPOSURE, IN_RANGE), true);
    }

    static CheckedSignals complete(SignalTable table, Object file) {
        return new CheckedSignals(table, file, List.of(PRESENT), true);
    }

    @Override
    public double[] get(int signal) {
        double[] values = table.signal(signal);
        rules.forEach(rule -> check(signal, values, rule));
        if (!mayBeEmpty && Arrays.stream(values).allMatch(Double::isNaN)) {
            throw new InvalidInputException(place(signal) + ": every value is missing. A truth needs some.");
        }
        return values;
    }

    /** Returns a signal after a transform. Huge values are allowed, but take the blame if the arithmetic overflows. */
    double[] transformed(int signal, UnaryOperator<double[]> transform) {
        double[] values = get(signal);
        double[] result;
        try {
            result = transform.apply(values);
        } catch (PluginException e) {
            check(signal, values, IN_RANGE);
            throw e;
        }
        if (!Arrays.stream(result).allMatch(Double::isFinite)) {
            check(signal, values, IN_RANGE);
        }
        return result;
    }

    private void check(int signal, double[] values, Rule rule) {
        for (int v = 0; v < values.length; v++) {
            if (rule.refuses().test(values[v])) {
                throw new InvalidInputException(place(signal) + ", id \""
                        + table.labeledGraph().labels().get(v) + "\": the value is "
                        + (Double.isNaN(values[v]) ? "missing" : exactly(values[v])) + ". " + rule.text());
            }
        }
    }

    /** A marker must be quoted to its last digit, since the user is to pass it on. */
    static String exactly(double value) {
        return Math.abs(value) < 1e15
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    private String place(int signal) {
        return file + ", signal \"" + table.names().get(signal) + "\"";
    }

    @Override
    public int size() {
        return table.signalCount();
    }
}

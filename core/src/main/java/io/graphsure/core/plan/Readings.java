package io.graphsure.core.plan;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Signals side by side as the columns of a table, with what is known about them. A column has one value for each
 * vertex, and NaN where that is missing. Immutable, but the lists and arrays are not copied: a list may read each
 * column from disk as it is fetched.
 */
public final class Readings {
    /** The largest size of a value. It leaves room for the squares and fourth powers that rules form. */
    public static final double LARGEST = 1e60;

    private static final int MOST_CATEGORIES = 100;

    private List<double[]> columns;
    private List<String> names = List.of();
    private double @Nullable [] times;
    private Map<String, double[]> covariates = Map.of();
    private final Map<Layer, List<double[]>> layers = new EnumMap<>(Layer.class);

    /** The place of each column among those that the caller gave, by which messages know one without a name. */
    private IntUnaryOperator places = column -> column;

    private Readings(List<double[]> columns) {
        this.columns = columns;
    }

    /** Returns readings about which nothing else is known. */
    public static Readings of(List<double[]> columns) {
        return new Readings(Objects.requireNonNull(columns, "columns"));
    }

    /** Returns these readings with a name for each column, which messages use and which may support a decision. */
    public Readings named(List<String> columnNames) {
        requireOnePerColumn(columnNames.size(), "names");
        return copy(other -> other.names = columnNames);
    }

    /**
     * Returns these readings with a time for each column, in any unit. The times may be uneven.
     *
     * @throws InvalidInputException unless they are finite and ascend
     */
    public Readings at(double[] columnTimes) {
        requireOnePerColumn(columnTimes.length, "times");
        for (int t = 1; t < columnTimes.length; t++) {
            if (!(columnTimes[t] > columnTimes[t - 1] && columnTimes[t] - columnTimes[t - 1] <= Double.MAX_VALUE)) {
                throw new InvalidInputException("The times must be finite and ascend, but " + columnTimes[t - 1]
                        + " is followed by " + columnTimes[t] + ".");
            }
        }
        return copy(other -> other.times = columnTimes);
    }

    /**
     * Returns these readings with a further value for each cell.
     *
     * @param values one column for all the signals, or one for each
     */
    public Readings with(Layer layer, List<double[]> values) {
        if (values.size() != 1 && values.size() != size()) {
            throw new InvalidInputException("There are " + values.size() + " columns of " + Setting.text(layer)
                    + " for " + size() + " signals. Give one for all, or one for each.");
        }
        return copy(other -> other.layers.put(layer, values));
    }

    /**
     * Returns these readings with something known of each vertex that may explain its values. NaN marks where it is not
     * known.
     */
    public Readings withCovariate(String name, double[] values) {
        return copy(other -> {
            other.covariates = new LinkedHashMap<>(covariates);
            other.covariates.put(name, values);
        });
    }

    /** Returns these readings with a category of each vertex, as a covariate of 0 and 1 for each but the commonest. An empty text marks where it is not known.
     *
     * @throws InvalidInputException if there are more than 100 categories */
    public Readings withCategories(String name, List<String> categories) {
        Map<String, Long> sizes = categories.stream()
                .filter(category -> !category.isEmpty())
                .collect(Collectors.groupingBy(category -> category, TreeMap::new, Collectors.counting()));
        if (sizes.size() > MOST_CATEGORIES) {
            throw new InvalidInputException("The covariate \"" + name + "\" has " + sizes.size()
                    + " categories, but the limit is " + MOST_CATEGORIES + ". Merge some, or leave it out.");
        }
        sizes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .ifPresent(sizes::remove);
        Readings more = this;
        for (String category : sizes.keySet()) {
            more = more.withCovariate(
                    name + "=" + category,
                    categories.stream()
                            .mapToDouble(own -> own.isEmpty() ? Double.NaN : own.equals(category) ? 1 : 0)
                            .toArray());
        }
        return more;
    }

    /** Returns as many other columns, of which the same is known. */
    public Readings withColumns(List<double[]> others) {
        requireOnePerColumn(others.size(), "new columns");
        return copy(other -> other.columns = others);
    }

    /** Returns some of the columns, with their arrays fetched once and for all. */
    public Readings select(int... chosen) {
        return copy(other -> {
            other.columns = pick(columns, chosen);
            other.names = names.isEmpty() ? names : pick(names, chosen);
            other.times = times().map(all ->
                            Arrays.stream(chosen).mapToDouble(t -> all[t]).toArray())
                    .orElse(null);
            other.layers.replaceAll((layer, values) -> values.size() == 1 ? List.copyOf(values) : pick(values, chosen));
            other.places = column -> places.applyAsInt(chosen[column]);
        });
    }

    /** Returns these readings with every array of a value for each vertex put in another order. */
    public Readings reordered(UnaryOperator<double[]> order) {
        return copy(other -> {
            other.columns = columns.stream().map(order).toList();
            other.layers.replaceAll(
                    (layer, values) -> values.stream().map(order).toList());
            other.covariates = new LinkedHashMap<>(covariates);
            other.covariates.replaceAll((name, values) -> order.apply(values));
        });
    }

    private static <T> List<T> pick(List<T> all, int[] chosen) {
        return Arrays.stream(chosen).mapToObj(all::get).toList();
    }

    private void requireOnePerColumn(int count, String things) {
        if (count != size()) {
            throw new InvalidInputException("There are " + size() + " signals, but " + count + " " + things + ".");
        }
    }

    private Readings copy(Consumer<Readings> change) {
        Readings copy = new Readings(columns);
        copy.names = names;
        copy.times = times;
        copy.covariates = covariates;
        copy.layers.putAll(layers);
        copy.places = places;
        change.accept(copy);
        return copy;
    }

    /** Returns the number of columns. */
    public int size() {
        return columns.size();
    }

    /** Returns a column, which must not be changed. */
    public double[] column(int column) {
        return columns.get(column);
    }

    /** Returns a column's name, which is empty if it has none. */
    public String name(int column) {
        return names.isEmpty() ? "" : names.get(column);
    }

    /** Returns the time of each column, if they have times. The array must not be changed. */
    public Optional<double[]> times() {
        return Optional.ofNullable(times);
    }

    /** Returns whether the readings have a layer. */
    public boolean has(Layer layer) {
        return layers.containsKey(layer);
    }

    /** Returns a layer's values for a column, which must not be changed. */
    public Optional<double[]> layer(Layer layer, int column) {
        return Optional.ofNullable(layers.get(layer)).map(values -> values.get(values.size() == 1 ? 0 : column));
    }

    /** Returns what a column's counts are out of, as its trials or its exposure, if it has either. */
    public Optional<double[]> denominators(int column) {
        return layer(Layer.TRIALS, column).or(() -> layer(Layer.EXPOSURE, column));
    }

    /** Returns the covariates by name, in the order in which they were added. The arrays must not be changed. */
    public Map<String, double[]> covariates() {
        return Collections.unmodifiableMap(covariates);
    }

    /** Returns words for a column to open a message with, such as {@code Signal "speed"}. */
    public String subject(int column) {
        return "Signal " + (names.isEmpty() ? places.applyAsInt(column) : "\"" + name(column) + "\"");
    }

    /**
     * Returns the error for a cell that cannot be used. The complaint is in the parts that {@link Message#of} takes.
     */
    public InvalidInputException refusal(int column, int vertex, Object... complaint) {
        return new InvalidInputException(
                Message.of(subject(column), ", ", Message.vertex(vertex), ": ", Message.of(complaint)));
    }

    /** What may be known about each cell besides its value. */
    public enum Layer {
        /** The population, births or expected count behind a count, in any unit. Results are then rates. */
        EXPOSURE,
        /** The number of trials, of which the value is the successes. Results are then proportions. */
        TRIALS,
        /** The standard error of a measurement or of a survey's estimate. A value whose error is 0 is kept. */
        ERRORS,
        /** The most that a suppressed count can be, whose value is then the least. It is NaN for the other counts. */
        MOST,
        /** The value without noise, from which a single estimator takes its thresholds as an oracle. */
        TRUTH
    }
}

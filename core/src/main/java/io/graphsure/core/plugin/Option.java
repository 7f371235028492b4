package io.graphsure.core.plugin;

import io.graphsure.core.plan.Setting;
import io.graphsure.core.spi.Threshold;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A typed setting of a plug-in. One declaration serves parsing, checking, help and provenance. Immutable.
 *
 * <pre>{@code
 * static final Option<Double> BASE = Option.number("base", "The ratio between scales.")
 *         .require(base -> base > 1, "greater than 1")
 *         .withDefault("2");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    private final String key;
    private final String summary;
    private final String expected;
    private final @Nullable String defaultText;
    private final boolean readsData;
    private final BiFunction<String, OptionData, T> reader;

    private Option(
            String key,
            String summary,
            String expected,
            @Nullable String defaultText,
            boolean readsData,
            BiFunction<String, OptionData, T> reader) {
        this.key = key;
        this.summary = summary;
        this.expected = expected;
        this.defaultText = defaultText;
        this.readsData = readsData;
        this.reader = reader;
    }

    /**
     * Declares an option of any type.
     *
     * @param expected completes the sentence "It must be ..."
     * @param parser throws {@link IllegalArgumentException} for text that it cannot read
     */
    public static <T> Option<T> of(String key, String summary, String expected, Function<String, T> parser) {
        return new Option<>(key, summary, expected, null, false, (text, data) -> parser.apply(text));
    }

    /** Declares a finite decimal number. */
    public static Option<Double> number(String key, String summary) {
        return of(key, summary, "a number", Setting::number);
    }

    /** Declares a whole number within inclusive limits. */
    public static Option<Integer> integer(String key, String summary, int least, int most) {
        String expected = "a whole number from " + least + " to " + most;
        return of(key, summary, expected, Integer::valueOf).require(value -> value >= least && value <= most, expected);
    }

    /** Declares a setting that is true or, by default, false. */
    public static Option<Boolean> flag(String key, String summary) {
        return of(key, summary, "true or false", text -> switch (text) {
                    case "true" -> true;
                    case "false" -> false;
                    default -> throw new IllegalArgumentException(text);
                })
                .withDefault("false");
    }

    /** Declares a choice among an enum's constants, written in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(String key, String summary, Class<E> type) {
        List<String> names =
                Arrays.stream(type.getEnumConstants()).map(Setting::text).toList();
        return of(
                key,
                summary,
                "one of " + String.join(", ", names),
                text -> Enum.valueOf(type, text.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    /** Declares the usual option {@code threshold}, whose default is {@code sure}. */
    public static Option<Threshold> threshold() {
        String expected = "sure, universal, a number or a multiple like 3sigma";
        return of("threshold", "How the threshold is chosen.", expected, Threshold::parse)
                .withDefault("sure");
    }

    /** Declares an option that names {@link OptionData#signals signals}. */
    public static Option<List<double[]>> signals(String key, String summary) {
        return new Option<>(key, summary, "a table of signals", null, true, (name, data) -> data.signals(name));
    }

    /** Declares an option that names {@link OptionData#labels a label for each vertex}. */
    public static Option<int[]> labels(String key, String summary) {
        return new Option<>(key, summary, "a table of labels", null, true, (name, data) -> data.labels(name));
    }

    /** Declares an option that names {@link OptionData#matrix a matrix}. */
    public static Option<double[][]> matrix(String key, String summary) {
        return new Option<>(key, summary, "a square matrix", null, true, (name, data) -> data.matrix(name));
    }

    /**
     * Returns this option with a further condition.
     *
     * @param expected completes the sentence "It must be ...", and replaces the earlier wording
     */
    public Option<T> require(Predicate<? super T> condition, String expected) {
        return new Option<>(key, summary, expected, defaultText, readsData, (text, data) -> {
            T value = reader.apply(text, data);
            if (!condition.test(value)) {
                throw new IllegalArgumentException(expected);
            }
            return value;
        });
    }

    /** Returns this option with a default, written as a user would write it. */
    public Option<T> withDefault(String text) {
        return new Option<>(key, summary, expected, text, readsData, reader);
    }

    /** Returns the key that a spec uses. */
    public String key() {
        return key;
    }

    /** Returns one sentence of help. */
    public String summary() {
        return summary;
    }

    /** Returns what a value must be, such as "greater than 1". */
    public String expected() {
        return expected;
    }

    /** Returns the default as text, if there is one. */
    public Optional<String> defaultText() {
        return Optional.ofNullable(defaultText);
    }

    boolean readsData() {
        return readsData;
    }

    T read(String text, OptionData data) {
        return reader.apply(text, data);
    }
}

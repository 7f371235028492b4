package io.graphsure.core.plan;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a user can choose. It is declared once, and the builders, the flags, the remedies in messages and
 * the provenance all follow from that. Immutable.
 *
 * @param <T> the type of its value, which must be serializable for Spark
 */
public final class Setting<T> {
    private final String name;
    private final String method;
    private final String label;
    private final String help;
    private final Function<List<String>, T> parser;
    private Class<?> wordType = String.class;

    private Consumer<? super T> check = value -> {};
    private @Nullable T usual;
    private Map<String, String> opposite = Map.of();

    private Setting(String name, String method, String label, String help, Function<List<String>, T> parser) {
        this.name = name;
        this.method = method;
        this.label = label;
        this.help = help;
        this.parser = parser;
    }

    /**
     * Declares a setting whose flag takes one word.
     *
     * @param name its flag without the dashes
     * @param method the Java method that sets it, after its class
     * @param label what stands for the word in the help, such as {@code FILE}
     * @param parser throws {@link IllegalArgumentException} with the rest of a sentence, such as "it must be even."
     */
    public static <T> Setting<T> of(String name, String method, String label, String help, Function<String, T> parser) {
        return new Setting<>(name, method, label, help, words -> parser.apply(words.get(0)));
    }

    /** Declares a setting that its flag alone switches on. */
    public static Setting<Boolean> toggle(String name, String method, String help) {
        return new Setting<Boolean>(name, method, "", help, words -> true).copy(on -> on.wordType = boolean.class);
    }

    /** Declares a choice among an enum's constants, which are written in lower case with hyphens. */
    public static <E extends Enum<E>> Setting<E> choice(String name, String method, String help, Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> names = constants.stream().map(Setting::text).toList();
        return Setting.<E>of(name, method, String.join("|", names), help, word -> {
                    int index = names.indexOf(word.toLowerCase(Locale.ROOT));
                    if (index < 0) {
                        throw new IllegalArgumentException(
                                "it must be one of " + String.join(", ", names) + ", but was \"" + word + "\".");
                    }
                    return constants.get(index);
                })
                .copy(choice -> choice.wordType = type);
    }

    /** Declares a finite decimal number. */
    public static Setting<Double> decimal(String name, String method, String label, String help) {
        return Setting.<Double>of(name, method, label, help, Setting::number)
                .copy(number -> number.wordType = double.class);
    }

    /** Declares an int or a long, given its primitive type and its parser. */
    public static <N extends Number> Setting<N> whole(
            String name, String method, String help, Class<N> type, Function<String, N> parser) {
        return of(name, method, "N", help, parser).copy(number -> number.wordType = type);
    }

    /** Declares a list, to which each use of the flag adds as many words as the label has. */
    public static Setting<List<Object>> repeated(String name, String method, String label, String help) {
        return new Setting<List<Object>>(name, method, label, help, List::copyOf)
                .copy(list -> list.wordType = String[].class);
    }

    /** Declares a setting that has no flag of its own making: one that messages mention, or that advisors set. */
    public static <T> Setting<T> named(String name, String method) {
        return of(name, method, "", "", word -> {
            throw new IllegalArgumentException("it cannot be given as text.");
        });
    }

    /** Reads a finite decimal number under any locale, as a parser. */
    public static double number(String word) {
        double value;
        try {
            value = new BigDecimal(word.strip()).doubleValue();
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("it must be a number such as 0.5 or 1e-3, but was \"" + word + "\".");
        }
        return value;
    }

    /** Returns this setting with a default. */
    public Setting<T> orElse(T value) {
        return copy(other -> other.usual = value);
    }

    /** Returns this setting with a check, which throws {@link InvalidInputException} for a wrong value. */
    public Setting<T> checkedBy(Consumer<? super T> rule) {
        return copy(other -> other.check = rule);
    }

    /** Returns this toggle with a second flag, which switches it off. */
    public Setting<T> negatedBy(String flag, String flagHelp) {
        return copy(other -> other.opposite = Map.of(flag, flagHelp));
    }

    private Setting<T> copy(Consumer<Setting<T>> change) {
        Setting<T> copy = new Setting<>(name, method, label, help, parser);

        copy.wordType = wordType;
        copy.check = check;
        copy.usual = usual;
        copy.opposite = opposite;
        change.accept(copy);
        return copy;
    }

    /** Returns the flag without its dashes. */
    public String name() {
        return name;
    }

    /** Returns what stands for the flag's words in the help, which is empty for a toggle. */
    public String label() {
        return label;
    }

    /** Returns the number of words that follow the flag. */
    public int arity() {
        return label.isEmpty() ? 0 : label.split(" ", -1).length;
    }

    /**
     * Returns the type that a parser of flags can check the words against. It is an array if the flag may be repeated.
     */
    public Class<?> wordType() {
        return wordType;
    }

    /** Returns the help of each flag, by its name without the dashes. */
    public Map<String, String> flags() {
        Map<String, String> flags = new LinkedHashMap<>();
        flags.put(
                name,
                usual == null || label.isEmpty() || usual instanceof List
                        ? help
                        : help + " Default: " + text(usual) + ".");
        flags.putAll(opposite);
        return flags;
    }

    /** Mentions the setting in a message, with the method's arguments, or with none if the user is to choose. */
    public Message with(Object... arguments) {
        boolean off = List.of(arguments).equals(List.of(false));
        return Message.setting(off ? opposite.keySet().stream().findAny().orElse(name) : name, method, arguments);
    }

    /** Returns the default, if there is one. */
    public Optional<T> usual() {
        return Optional.ofNullable(usual);
    }

    T checked(T value) {
        check.accept(Objects.requireNonNull(value, name));
        return value;
    }

    @SuppressWarnings("unchecked") // Only a toggle has an opposite.
    T parse(String flag, List<String> words) {
        try {
            Object value = opposite.containsKey(flag) ? false : parser.apply(words);
            return (T) value;
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("Invalid value for option '--" + flag + "': " + e.getMessage(), e);
        }
    }

    /** Returns the name in camel case, as a provenance has it. */
    String key() {
        return Pattern.compile("-(.)")
                .matcher(name)
                .replaceAll(dash -> dash.group(1).toUpperCase(Locale.ROOT));
    }

    /** Returns a value as a user writes it. */
    public static String text(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Setting::text).collect(Collectors.joining(","));
        }
        return value instanceof Enum<?> constant
                ? constant.name().toLowerCase(Locale.ROOT).replace('_', '-')
                : value.toString();
    }
}

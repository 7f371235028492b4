package io.graphsure.core.plan;

import io.graphsure.core.exception.InvalidInputException;
import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** The {@link Setting}s that have been chosen. Immutable, and serializable unless it holds a plug-in's instance. */
public final class Plan implements Serializable {
    /** The plan in which nothing is chosen. */
    public static final Plan EMPTY = new Plan(new HashMap<>());

    private static final long serialVersionUID = 1L;

    private final HashMap<String, Object> values;

    @SuppressWarnings("NonApiType") // The field must be of a serializable type.
    private Plan(HashMap<String, Object> values) {
        this.values = values;
    }

    /**
     * Returns this plan with a value.
     *
     * @throws InvalidInputException if the setting refuses it
     */
    public <T> Plan with(Setting<T> setting, T value) {
        Plan changed = new Plan(new HashMap<>(values));
        changed.values.put(setting.name(), setting.checked(value));
        return changed;
    }

    /** Returns this plan with all that another has chosen. */
    public Plan with(Plan other) {
        Plan changed = new Plan(new HashMap<>(values));
        changed.values.putAll(other.values);
        return changed;
    }

    /** Returns this plan with more items in a list. */
    public Plan plus(Setting<List<Object>> setting, Object... items) {
        return with(
                setting,
                Stream.concat(find(setting).orElse(List.of()).stream(), List.of(items).stream())
                        .toList());
    }

    /**
     * Returns this plan with what the flags of a command line say.
     *
     * @param words gives all the words that followed a flag, by its name without the dashes, if it was used
     * @throws InvalidInputException if a word is wrong, or a toggle is switched both on and off
     */
    public Plan withFlags(List<Setting<?>> settings, Function<String, Optional<List<String>>> words) {
        Plan plan = this;
        for (Setting<?> setting : settings) {
            List<String> used = setting.flags().keySet().stream()
                    .filter(flag -> words.apply(flag).isPresent())
                    .toList();
            if (used.size() > 1) {
                throw new InvalidInputException(
                        "--" + String.join(" and --", used) + " contradict each other. Leave one out.");
            }
            for (String flag : used) {
                plan = plan.withParsed(setting, flag, words.apply(flag).orElseThrow());
            }
        }
        return plan;
    }

    private <T> Plan withParsed(Setting<T> setting, String flag, List<String> words) {
        return with(setting, setting.parse(flag, words));
    }

    /** Returns whether a setting has been chosen, and is not left to its default. */
    public boolean has(Setting<?> setting) {
        return values.containsKey(setting.name());
    }

    /** Returns a setting's value or its default, or nothing if it has neither. */
    @SuppressWarnings("unchecked") // A value is stored only through its setting.
    public <T> Optional<T> find(Setting<T> setting) {
        return Optional.ofNullable((T) values.get(setting.name())).or(setting::usual);
    }

    /** Returns the value of a setting that is chosen or has a default. */
    public <T> T get(Setting<T> setting) {
        return find(setting).orElseThrow();
    }

    /** Returns whether a toggle is switched on. */
    public boolean is(Setting<Boolean> toggle) {
        return find(toggle).orElse(false);
    }

    /** Returns the values and defaults of some settings as text, by their names in camel case, in a new map. */
    public Map<String, String> describe(List<Setting<?>> settings) {
        Map<String, String> texts = new LinkedHashMap<>();
        settings.forEach(setting -> find(setting).ifPresent(value -> texts.put(setting.key(), Setting.text(value))));
        return texts;
    }
}

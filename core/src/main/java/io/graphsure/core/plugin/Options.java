package io.graphsure.core.plugin;

import io.graphsure.core.exception.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** The options of one spec, checked against its provider's declarations. */
public final class Options {
    /** A comma starts an option only before a key, so that a file's name may hold one. */
    private static final Pattern SEPARATOR = Pattern.compile(",(?=\\s*[\\w-]+\\s*=)");

    private final String subject;
    private final Provider<?> provider;
    private final OptionData data;
    private final Map<String, String> texts = new LinkedHashMap<>();

    Options(String subject, Provider<?> provider, String settings, OptionData data) {
        this.subject = subject;
        this.provider = provider;
        this.data = data;
        List<String> keys = provider.options().stream().map(Option::key).toList();
        for (String setting : settings.isBlank() ? new String[0] : SEPARATOR.split(settings, -1)) {
            int equals = setting.indexOf('=');
            String key = equals < 0 && !keys.isEmpty()
                    ? keys.get(0)
                    : setting.substring(0, equals < 0 ? setting.length() : equals)
                            .strip();
            if (!keys.contains(key)) {
                throw new InvalidInputException(subject + " has no option \"" + key + "\". "
                        + (keys.isEmpty() ? "It takes none." : "Its options: " + String.join(", ", keys) + "."));
            }
            if (texts.put(key, setting.substring(equals + 1).strip()) != null) {
                throw new InvalidInputException(subject + ": option \"" + key + "\" is given twice.");
            }
        }
        for (Option<?> option : provider.options()) {
            option.defaultText().ifPresent(text -> texts.putIfAbsent(option.key(), text));
            if (!option.readsData() && texts.containsKey(option.key())) {
                get(option);
            }
        }
    }

    /**
     * Returns an option's value, or its default.
     *
     * @throws InvalidInputException if it has neither
     */
    public <T> T get(Option<T> option) {
        return find(option)
                .orElseThrow(() -> new InvalidInputException(subject + " needs the option \"" + option.key()
                        + "\", which must be " + option.expected() + "."));
    }

    /** Returns an option's value or its default, or nothing if it has neither. */
    public <T> Optional<T> find(Option<T> option) {
        String text = texts.get(option.key());
        if (text == null) {
            return Optional.empty();
        }
        try {
            return Optional.of(option.read(text, data));
        } catch (IllegalArgumentException e) {
            String problem = option.readsData() && e instanceof InvalidInputException
                    ? "\": " + e.getMessage()
                    : "\" must be " + option.expected() + ", but was " + (text.isEmpty() ? "empty" : text) + ".";
            throw new InvalidInputException(subject + ": option \"" + option.key() + problem, e);
        }
    }

    /** Returns the spec with every default written out. */
    @Override
    public String toString() {
        StringJoiner settings = new StringJoiner(",", ":", "").setEmptyValue("");
        for (Option<?> option : provider.options()) {
            if (texts.containsKey(option.key())) {
                settings.add(option.key() + "=" + texts.get(option.key()));
            }
        }
        return provider.name() + settings;
    }
}

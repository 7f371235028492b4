package io.graphsure.core.exception;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * An error or warning whose settings and vertices are kept as codes, so that each front end can put them in its own
 * {@link Wording}. Immutable.
 *
 * <pre>{@code
 * Message low = Message.setting("effort", "SpectralEngineBuilder.effort", Effort.LOW);
 * Message.of("The graph is large.").then("For a quicker result, use ", low, ".");
 * }</pre>
 */
public final class Message implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Text text;

    /** Gives nothing if the wording lacks a setting that the text needs. */
    private interface Text extends Serializable {
        Optional<String> in(Wording wording);
    }

    private Message(Text text) {
        this.text = text;
    }

    /** Joins parts without spaces. Each is a message, or else stands for its {@code toString()}. */
    public static Message of(Object... parts) {
        List<Text> texts = Arrays.stream(parts).map(Message::textOf).toList();
        return new Message(wording -> {
            List<String> worded =
                    texts.stream().flatMap(part -> part.in(wording).stream()).toList();
            return worded.size() == texts.size() ? Optional.of(String.join("", worded)) : Optional.empty();
        });
    }

    /**
     * Mentions a setting.
     *
     * @param name the setting's name, which is that of its flag without the dashes
     * @param method the Java method that sets it, after its class
     * @param arguments strings, numbers, enum constants, lists of those, or a boolean; none if the user is to choose
     */
    public static Message setting(String name, String method, Object... arguments) {
        List<Object> all = List.of(arguments);
        String value = plain(all);
        String call = method + "(" + (all.isEmpty() ? "..." : literals(all)) + ")";
        return new Message(wording -> wording.setting(name, value, call));
    }

    /** Mentions a vertex by its number from 0. */
    public static Message vertex(int vertex) {
        return new Message(wording -> Optional.of(wording.vertex(vertex)));
    }

    /** Returns this message and a further sentence, which is left out for a front end that lacks a setting in it. */
    public Message then(Object... parts) {
        Text first = text;
        Text sentence = of(" ", of(parts)).text;
        return new Message(wording ->
                first.in(wording).map(start -> start + sentence.in(wording).orElse("")));
    }

    /** Returns the message as a front end words it. It is empty if that lacks a setting in the first sentence. */
    public String in(Wording wording) {
        return text.in(wording).orElse("");
    }

    /** Returns the message {@linkplain Wording#JAVA for a Java caller}. */
    @Override
    public String toString() {
        return in(Wording.JAVA);
    }

    private static Text textOf(Object part) {
        if (part instanceof Message message) {
            return message.text;
        }
        String fixed = part.toString();
        return wording -> Optional.of(fixed);
    }

    private static String plain(Object value) {
        if (value instanceof List<?> list) {
            return list.stream().map(Message::plain).collect(Collectors.joining(","));
        }
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value instanceof Boolean ? "" : value.toString();
    }

    private static String literals(List<?> values) {
        return values.stream().map(Message::literal).collect(Collectors.joining(", "));
    }

    private static String literal(Object value) {
        if (value instanceof List<?> list) {
            return "List.of(" + literals(list) + ")";
        }
        if (value instanceof Enum<?> constant) {
            return constant.getDeclaringClass().getSimpleName() + "." + constant.name();
        }
        return value instanceof String string
                ? '"' + string.replace("\\", "\\\\").replace("\"", "\\\"") + '"'
                : value.toString();
    }
}

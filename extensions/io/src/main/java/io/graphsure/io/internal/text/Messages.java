package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The wording that messages share. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;
    private static final int EXAMPLES = 5;

    private Messages() {}

    /** Returns an error about a file or a place in it. */
    public static InvalidInputException error(String place, String problem, Message... remedies) {
        return new InvalidInputException(about(place, problem, remedies));
    }

    /** Returns an error about one line. */
    public static InvalidInputException error(String file, long line, String problem, Message... remedies) {
        return error(file + ", line " + line, problem, remedies);
    }

    static Message about(String place, String problem, Message... remedies) {
        return Stream.of(remedies).reduce(Message.of(place, ": ", problem), Message::then);
    }

    /**
     * Returns a sentence with the next part in place of each {@code {}}. A front end that lacks a setting in it leaves
     * it out.
     */
    public static Message remedy(String sentence, Object... parts) {
        String[] around = sentence.split("\\{}", -1);
        Message message = Message.of(around[0]);
        for (int i = 0; i < parts.length; i++) {
            message = Message.of(
                    message, parts[i] instanceof IoSettings setting ? setting.with() : parts[i], around[i + 1]);
        }
        return message;
    }

    /** Returns the error for a size beyond its limit. */
    public static InvalidInputException overLimit(String subject, long limit, String things) {
        return error(subject, "there are more than " + grouped(limit) + " " + things + ", which is the limit.");
    }

    /** Returns the value of a setting if it is finite and above 0, and refuses any other. */
    public static double requirePositive(IoSettings setting, double value) {
        if (!(value > 0 && value <= Double.MAX_VALUE)) {
            throw new InvalidInputException(
                    remedy("The value of {} must be a finite number above 0, but was {}.", setting, value));
        }
        return value;
    }

    /** Returns a count and its noun, such as "1 vertex" or "2,642 vertices". */
    public static String count(long count, String noun) {
        if (count == 1) {
            return "1 " + noun;
        }
        String plural = noun.endsWith("vertex") ? noun.replace("vertex", "vertices") : noun + "s";
        return grouped(count) + " " + (noun.equals("entry") ? "entries" : plural);
    }

    private static String grouped(long number) {
        return String.format(Locale.US, "%,d", number);
    }

    /** Quotes a user's text, shortened and without the control characters that a terminal would obey. */
    public static String quote(String text) {
        String start = text.substring(0, Math.min(text.length(), LONGEST_QUOTE));
        return '"' + start.replaceAll("\\p{Cc}", "?") + (text.length() > LONGEST_QUOTE ? "...\"" : "\"");
    }

    /** Returns whether a user's text is short and plain enough to be shown whole, as the value of a setting. */
    public static boolean isShowable(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_QUOTE && text.chars().noneMatch(Character::isISOControl);
    }

    /** Quotes the first few texts of a list. */
    public static String examples(List<String> texts) {
        return texts.stream().limit(EXAMPLES).map(Messages::quote).collect(Collectors.joining(", "))
                + (texts.size() > EXAMPLES ? " and more" : "");
    }
}

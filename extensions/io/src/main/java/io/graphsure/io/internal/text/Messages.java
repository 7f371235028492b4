package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import java.util.ArrayList;
import java.util.List;

/** The wording that messages share. */
public final class Messages {
    private static final int LONGEST_QUOTE = 60;
    private static final int EXAMPLES = 5;

    private Messages() {}

    /** Returns an error about a whole file. */
    public static InvalidInputException error(String file, String problem) {
        return new InvalidInputException(file + ": " + problem);
    }

    /** Returns an error about a file or a place in it, with remedies. */
    public static InvalidInputException error(String place, Message problem) {
        return new InvalidInputException(Message.of(place, ": ", problem));
    }

    /** Returns an error about one line, with remedies. */
    public static InvalidInputException error(String file, long line, Message problem) {
        return error(file + ", line " + line, problem);
    }

    /** Returns an error about one line. */
    public static InvalidInputException error(String file, long line, String problem) {
        return error(file + ", line " + line, problem);
    }

    /** Returns the error for a size beyond its limit. */
    public static InvalidInputException overLimit(String subject, long limit, String things) {
        return error(subject, "there are more than " + grouped(limit) + " " + things + ", which is the limit.");
    }

    /** Returns the value of a setting if it is finite and above 0, and refuses any other. */
    public static double requirePositive(IoSettings setting, double value) {
        if (!(value > 0 && value <= Double.MAX_VALUE)) {
            throw new InvalidInputException(Message.of(
                    "The value of ", setting.with(), " must be a finite number above 0, but was ", value, "."));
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
        StringBuilder digits = new StringBuilder().append(number);
        for (int at = digits.length() - 3; at > (number < 0 ? 1 : 0); at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Quotes a user's text, shortened and without the control characters that a terminal would obey. */
    public static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
            quoted.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
        }
        return quoted.append(text.length() > LONGEST_QUOTE ? "...\"" : "\"").toString();
    }

    /** Returns whether a user's text is short and plain enough to be shown whole, as the value of a setting. */
    public static boolean isShowable(String text) {
        return !text.isEmpty() && text.length() <= LONGEST_QUOTE && text.chars().noneMatch(Character::isISOControl);
    }

    /** Quotes the first few texts of a list. */
    public static String examples(List<String> texts) {
        List<String> shown = new ArrayList<>();
        for (int i = 0; i < Math.min(texts.size(), EXAMPLES); i++) {
            shown.add(quote(texts.get(i)));
        }
        return String.join(", ", shown) + (texts.size() > EXAMPLES ? " and more" : "");
    }
}

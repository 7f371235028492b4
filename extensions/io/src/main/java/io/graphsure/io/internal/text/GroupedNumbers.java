package io.graphsure.io.internal.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers as they are formatted for people: grouped thousands, a typographic minus, full-width digits. */
final class GroupedNumbers {
    private static final int LONGEST = 80;

    private GroupedNumbers() {}

    /** Rules out most text without decoding it. */
    static boolean mayBe(byte[] bytes, int from, int to) {
        boolean unusual = false;
        for (int at = from; at < to; at++) {
            byte b = bytes[at];
            if (b < 0 || b == ',' || b == '.' || b == ' ' || b == '\'') {
                unusual = true;
            } else if ((b < '0' || b > '9') && (at > from || (b != '-' && b != '+'))) {
                return false;
            }
        }
        return unusual && to - from <= LONGEST;
    }

    /** Returns the number under one decimal mark, or NaN. */
    static double parse(String text, char mark) {
        String simple = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('\u2212', '-')
                .replace('\u2013', '-')
                .replace('\u2019', '\'')
                .trim();
        Matcher parts = (mark == '.' ? Grammar.POINT : Grammar.COMMA).matcher(simple);
        if (!parts.matches()) {
            return Double.NaN;
        }
        String fraction = parts.group(3) == null ? "" : "." + parts.group(3);
        return NumberParser.plain(parts.group(1) + parts.group(2).replaceAll("\\D", "") + fraction);
    }

    /** Compiled only when a file needs it. */
    private static final class Grammar {
        static final Pattern POINT = Pattern.compile("([+-]?)(\\d+|[1-9]\\d{0,2}(?:[, ']\\d{3})+)(?:\\.(\\d+))?");
        static final Pattern COMMA = Pattern.compile("([+-]?)(\\d+|[1-9]\\d{0,2}(?:[. ']\\d{3})+)(?:,(\\d+))?");
    }
}

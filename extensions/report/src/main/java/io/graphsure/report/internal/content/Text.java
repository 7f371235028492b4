package io.graphsure.report.internal.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Words and numbers as a report prints them, in any locale. */
public final class Text {
    private static final int REPLACEMENT = 0xFFFD;
    private static final int DIGITS = 3;

    private Text() {}

    /** Returns the text with its end replaced by an ellipsis, if it has more than so many characters. */
    public static String shorten(String text, int limit) {
        return text.codePointCount(0, text.length()) <= limit
                ? text
                : text.substring(0, text.offsetByCodePoints(0, limit - 1)) + "…";
    }

    /** Returns a number to three significant digits. */
    public static String number(double value) {
        return number(value, Math.abs(value));
    }

    /** Returns a number with enough digits to show a hundredth of a span. */
    public static String number(double value, double span) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double extra = Math.abs(value) > span && span > 0 ? Math.log10(Math.abs(value) / span) : 0;
        int digits = DIGITS + (int) Math.min(14, Math.round(extra));
        BigDecimal rounded =
                BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e7);
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }

    /** Returns a whole number with its thousands separated. */
    public static String count(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns a whole number with its noun, which must take a plain plural. */
    public static String count(long value, String noun) {
        return count(value) + " " + noun + (value == 1 ? "" : "s");
    }

    /** Returns a share as a percentage to two significant digits. */
    static String percent(double share) {
        return BigDecimal.valueOf(100 * share)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    /** Returns a sum of counts, to the nearest whole one unless it is small or vast. */
    static String total(double sum) {
        return sum >= 100 && sum < 1e15 ? count(Math.round(sum)) : number(sum);
    }

    /** Returns text that is inert in HTML and XML, in elements and in quoted attributes. */
    static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        text.codePoints().forEach(c -> {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                default -> escaped.appendCodePoint(isLegalInXml(c) ? c : REPLACEMENT);
            }
        });
        return escaped.toString();
    }

    private static boolean isLegalInXml(int c) {
        return c == '\t' || c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c <= 0xFFFD) || c > 0xFFFF;
    }
}

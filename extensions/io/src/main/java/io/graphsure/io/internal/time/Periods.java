package io.graphsure.io.internal.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.temporal.ChronoField;
import java.time.temporal.IsoFields;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Weeks, days of the year, months and other periods as agencies number them. Each stands for its first day. */
final class Periods {
    /** ISO 8601's week or ordinal date, which a time of day may follow. */
    private static final Pattern DAY =
            Pattern.compile("(?i)(\\d{4})(?:[-_ ]?(?:K?W|WK|week) ?(\\d\\d?)(?:-?([1-7]))?|-(\\d{3}))([T ].*)?");

    /** A month, a quarter or a half, as in 2020M11, 2020K3, 2020-S2 and 2020M11D05. */
    private static final Pattern PART = Pattern.compile("(?i)(\\d{4})[-_ ]?([MQKTSH])(\\d\\d?)(?:D(\\d\\d))?");

    private static final Pattern YEAR_LAST = Pattern.compile("(?i)((?:[QH]|K?W|week) ?\\d\\d?)[-/ ,]+(\\d{4})");
    private static final Pattern SPAN = Pattern.compile("(\\d{4})[-/\\u2013](\\d\\d)?(\\d\\d)");

    private Periods() {}

    /** Returns a period as a calendar date, or null if the text is none. */
    static @Nullable String firstDay(String text) {
        Matcher reversed = YEAR_LAST.matcher(text);
        String period = reversed.matches() ? reversed.group(2) + reversed.group(1) : text;
        Matcher day = DAY.matcher(period);
        Matcher part = PART.matcher(period);
        try {
            if (day.matches()) {
                return dayOf(day) + Objects.requireNonNullElse(day.group(5), "");
            }
            if (part.matches()) {
                int months = switch (Character.toUpperCase(part.group(2).charAt(0))) {
                    case 'M' -> 1;
                    case 'S', 'H' -> 6;
                    default -> 3;
                };
                return LocalDate.of(number(part, 1), 1 + months * (number(part, 3) - 1), number(part, 4))
                        .toString();
            }
            return null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    private static LocalDate dayOf(Matcher day) {
        if (day.group(4) != null) {
            return LocalDate.ofYearDay(number(day, 1), number(day, 4));
        }
        // The 4th of January always lies in the first week.
        LocalDate first = LocalDate.of(number(day, 1), 1, 4);
        first.range(IsoFields.WEEK_OF_WEEK_BASED_YEAR)
                .checkValidValue(number(day, 2), IsoFields.WEEK_OF_WEEK_BASED_YEAR);
        return first.with(IsoFields.WEEK_OF_WEEK_BASED_YEAR, number(day, 2))
                .with(ChronoField.DAY_OF_WEEK, number(day, 3));
    }

    /** Returns 1 for a part that is left out. */
    private static int number(Matcher matcher, int group) {
        return matcher.group(group) == null ? 1 : Integer.parseInt(matcher.group(group));
    }

    /**
     * Returns fiscal or school years such as 2019/20 as the start of their first year, and other texts as they are.
     * They are judged together, since 2010/11 alone is a month.
     */
    static List<String> withoutSpans(List<String> texts) {
        boolean noMonths = false;
        for (String text : texts) {
            Matcher span = SPAN.matcher(text);
            if (!span.matches() || number(span, 3) != (number(span, 1) + 1) % 100) {
                return texts;
            }
            noMonths |= span.group(2) != null || number(span, 3) == 0 || number(span, 3) > 12;
        }
        return noMonths
                ? texts.stream().map(text -> text.substring(0, 4) + "-01-01").toList()
                : texts;
    }
}

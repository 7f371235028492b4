package io.graphsure.io.internal.time;

import io.graphsure.io.option.DateOrder;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.ChronoField;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates whose parts stand in one order, each with or without a time of day and an offset. Not thread-safe. */
final class DateParser {
    /** In a pattern, a year of two digits. */
    private static final String SHORT_YEAR = "~";

    /** As in POSIX, 69 is 1969 and 68 is 2068. */
    private static final int FIRST_SHORT_YEAR = 1969;

    private static final Pattern SPACES = Pattern.compile("\\h+");
    private static final String WEEKDAY = "[EEEE[,] ][EEE[,] ]";
    private static final String MONTH = "[MMMM][MMM]";

    /** The spellings that read one way.  */
    private static final List<String> IN_ANY_ORDER = List.of(
            "uuuu-M-d",
            "uuuu/M/d",
            "uuuu.M.d",
            "uuuuMMdd",
            "uuuu-" + MONTH + "-d",
            WEEKDAY + "d[.] " + MONTH + "[.][,] uuuu",
            WEEKDAY + MONTH + "[.] d[,] uuuu",
            "d-MMM-uuuu",
            "d/MMM/uuuu",
            "dMMMuuuu",
            "uuuu-MM",
            "uuuu/MM",
            "M/uuuu",
            MONTH + " uuuu",
            "MMM-uuuu",
            "uuuu[-][ ]" + MONTH);

    private static final DateTimeFormatter CLOCK = clock();

    private final List<Spelling> spellings = new ArrayList<>();

    /** What a text says. Two texts can be compared only if they are of one kind. */
    enum Kind {
        LOCAL("a date without an offset"),
        WITH_OFFSET("a time with an offset"),
        TIME_OF_DAY("a time of day without a date");

        final String description;

        Kind(String description) {
            this.description = description;
        }
    }

    /** @param seconds since 1970; a date without an offset counts as UTC, and a time of day as on that first day */
    record Moment(double seconds, Kind kind, boolean shortYear) {}

    private record Spelling(DateTimeFormatter format, boolean shortYear) {}

    DateParser(DateOrder order) {
        List<String> patterns = new ArrayList<>(IN_ANY_ORDER);
        for (String separator : List.of("/", ".", "-")) {
            List<String> layouts = switch (order) {
                case DMY -> List.of("d/M/uuuu", "d/M/~", "d/MMM/~");
                case MDY -> List.of("M/d/uuuu", "M/d/~", "d/MMM/~");
                case YMD -> List.of("~/M/d", "~/MMM/d");
                case AUTO -> throw new IllegalArgumentException("A parser needs one order.");
            };
            layouts.forEach(layout -> patterns.add(layout.replace("/", separator)));
        }
        patterns.forEach(pattern -> spellings.add(new Spelling(date(pattern), pattern.contains(SHORT_YEAR))));
    }

    /** Returns null if the text is no date in this order. */
    @Nullable
    Moment parse(String cell) {
        String text = SPACES.matcher(cell).replaceAll(" ").strip();
        for (int i = 0; i < spellings.size(); i++) {
            Moment moment = parse(text, spellings.get(i));
            if (moment != null) {
                // A column mostly keeps to one spelling.
                Collections.swap(spellings, 0, i);
                return moment;
            }
        }
        String firstDay = Periods.firstDay(text);
        if (firstDay != null) {
            return parse(firstDay);
        }
        Moment timeOfDay = text.contains(":") ? at(LocalDate.EPOCH, text, false) : null;
        return timeOfDay == null || timeOfDay.kind() != Kind.LOCAL
                ? null
                : new Moment(timeOfDay.seconds(), Kind.TIME_OF_DAY, false);
    }

    private static @Nullable Moment parse(String text, Spelling spelling) {
        ParsePosition end = new ParsePosition(0);
        if (spelling.format().parseUnresolved(text, end) == null) {
            return null;
        }
        String clock = text.substring(end.getIndex());
        if (!clock.isEmpty() && " Tt_,".indexOf(clock.charAt(0)) < 0) {
            return null;
        }
        try {
            return at(
                    LocalDate.parse(text.substring(0, end.getIndex()), spelling.format()), clock, spelling.shortYear());
        } catch (DateTimeParseException noSuchDay) {
            return null;
        }
    }

    private static @Nullable Moment at(LocalDate day, String clock, boolean shortYear) {
        LocalDateTime time = day.atStartOfDay();
        ZoneOffset offset = null;
        if (!clock.isEmpty()) {
            try {
                TemporalAccessor parsed = CLOCK.parse(clock);
                LocalTime ofDay = parsed.query(TemporalQueries.localTime());
                if (ofDay == null) {
                    return null;
                }
                time = day.plus(parsed.query(DateTimeFormatter.parsedExcessDays()))
                        .atTime(ofDay);
                offset = parsed.query(TemporalQueries.offset());
            } catch (DateTimeParseException notAClock) {
                return null;
            }
        }
        double seconds = (double) time.toEpochSecond(offset == null ? ZoneOffset.UTC : offset)
                + time.get(ChronoField.NANO_OF_SECOND) / 1e9;
        return new Moment(seconds, offset == null ? Kind.LOCAL : Kind.WITH_OFFSET, shortYear);
    }

    /** Dates are strict, or 30 February would pass for the 28th. */
    private static DateTimeFormatter date(String pattern) {
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder().parseCaseInsensitive();
        String[] around = pattern.split(SHORT_YEAR, -1);
        builder.appendPattern(around[0]);
        if (around.length > 1) {
            builder.appendValueReduced(ChronoField.YEAR, 2, 2, FIRST_SHORT_YEAR).appendPattern(around[1]);
        }
        if (!pattern.contains("d")) {
            builder.parseDefaulting(ChronoField.DAY_OF_MONTH, 1);
        }
        return builder.toFormatter(Locale.US).withResolverStyle(ResolverStyle.STRICT);
    }

    /** Clocks are not strict, so that 24:00 is the next midnight. */
    private static DateTimeFormatter clock() {
        DateTimeFormatter fraction = new DateTimeFormatterBuilder()
                .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
                .toFormatter(Locale.US);
        DateTimeFormatterBuilder builder = new DateTimeFormatterBuilder()
                .parseCaseInsensitive()
                .appendPattern("[,][ ]['T'][_][h[:mm[:ss]][ ]a][HHmm[ss]][H[:mm[:ss]]]")
                .appendOptional(fraction)
                .appendPattern("[ ]")
                .parseLenient();
        for (String zero : List.of("Z", "UTC", "GMT")) {
            builder.optionalStart().appendOffset("+HH", zero).optionalEnd();
        }
        return builder.appendPattern("['['VV']']").toFormatter(Locale.US);
    }
}

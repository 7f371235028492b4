package io.graphsure.io.internal.time;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.time.DateParser.Moment;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Reads all the times of a table together, since only together do they show how their dates are spelled. */
public final class TimeColumn {
    private static final List<DateOrder> ORDERS = List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD);

    /** Years of two digits that run from 68 to 69 come out 99 years apart. */
    private static final double LONGEST_IN_SHORT_YEARS =
            (double) Duration.ofDays(75 * 365).toSeconds();

    private static final String DIGITS_OF_A_TIME = "uuuuMMddHHmmss";
    private static final String FIRST_DIGITS = "19000101000000";
    private static final int LAST_YEAR_IN_DIGITS = 2100;
    private static final double MINUTE = 60;
    private static final double MOST_DRIFT = 0.1;

    private final List<String> texts;
    private final IntFunction<String> places;

    /** The times as one order has them, up to the first that it cannot read. */
    @SuppressWarnings("ArrayRecordComponent") // Readings are never compared as values.
    private record Reading(DateOrder order, double[] seconds, int count, boolean shortYears) {
        double span() {
            DoubleSummaryStatistics range = Arrays.stream(seconds).summaryStatistics();
            return range.getMax() - range.getMin();
        }

        /** Returns the span in median steps, which is about the number of times if they are evenly spaced. */
        double steps() {
            double[] sorted = Arrays.stream(seconds).distinct().sorted().toArray();
            double[] gaps = IntStream.range(1, sorted.length)
                    .mapToDouble(i -> sorted[i] - sorted[i - 1])
                    .sorted()
                    .toArray();
            return gaps.length == 0 ? 0 : span() / gaps[gaps.length / 2];
        }

        /** Most dates like 01/10/05 also read with the year first, but are then scattered unevenly over decades. */
        boolean rivals(Reading best) {
            return count == seconds.length
                    && (order != DateOrder.YMD || span() <= best.span() || steps() < 0.75 * best.steps());
        }
    }

    /** @param places tells where the text with a given index is, for messages */
    public TimeColumn(List<String> texts, IntFunction<String> places) {
        this.texts = texts;
        this.places = places;
    }

    /** Returns the times in the names of a wide table's signals, if they all are times and ascend. */
    public static Optional<double[]> ofNames(List<String> names, DecimalMark decimal, DateOrder order) {
        TimeColumn column = new TimeColumn(names, index -> "");
        double[] numbers =
                names.stream().mapToDouble(name -> number(name, decimal)).toArray();
        try {
            double[] times =
                    Arrays.stream(numbers).anyMatch(Double::isNaN) ? column.ofDates(order) : column.ofNumbers(numbers);
            boolean ascending = IntStream.range(1, times.length).allMatch(i -> times[i] > times[i - 1]);
            return ascending ? Optional.of(times) : Optional.empty();
        } catch (InvalidInputException notTimes) {
            return Optional.empty();
        }
    }

    private static double number(String name, DecimalMark decimal) {
        // Where the values have a decimal comma, a point may group thousands.
        return decimal != DecimalMark.COMMA
                ? NumberParser.plain(name)
                : name.contains(".") ? Double.NaN : NumberParser.plain(name.replace(',', '.'));
    }

    /** Returns whether each text is a date in some order. */
    public static boolean areDates(List<String> texts) {
        List<DateParser> parsers = ORDERS.stream().map(DateParser::new).toList();
        return Periods.withoutSpans(texts).stream()
                .allMatch(text -> parsers.stream().anyMatch(parser -> parser.parse(text) != null));
    }

    /**
     * Returns the texts' numbers, or seconds if all are dates like 20051031, which as numbers would leap each month.
     */
    public double[] ofNumbers(double[] numbers) {
        int length = texts.get(0).length();
        if (length < "uuuuMM".length() || length > DIGITS_OF_A_TIME.length() || length % 2 != 0) {
            return numbers;
        }
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(DIGITS_OF_A_TIME, Locale.US).withResolverStyle(ResolverStyle.STRICT);
        LocalDateTime first = LocalDateTime.parse(FIRST_DIGITS, format);
        double[] seconds = new double[numbers.length];
        try {
            for (int i = 0; i < seconds.length; i++) {
                LocalDateTime time = LocalDateTime.parse(texts.get(i) + FIRST_DIGITS.substring(length), format);
                if (time.isBefore(first) || time.getYear() > LAST_YEAR_IN_DIGITS) {
                    return numbers;
                }
                seconds[i] = (double) time.toEpochSecond(ZoneOffset.UTC);
            }
            return seconds;
        } catch (DateTimeParseException notADate) {
            return numbers;
        }
    }

    /** Returns each text's seconds since 1970, and refuses dates that read in no way or in two. */
    public double[] ofDates(DateOrder given) {
        List<Reading> readings = (given == DateOrder.AUTO ? ORDERS : List.of(given))
                .stream().map(this::read).toList();
        // The year comes first only on the user's word, or one slip such as 31/04/05 would reorder a whole table.
        Reading best = Collections.max(
                given == DateOrder.AUTO ? readings.subList(0, 2) : readings, Comparator.comparingInt(Reading::count));
        if (best.count() < texts.size()) {
            throw unreadable(best, given, readings.get(readings.size() - 1).count() == texts.size());
        }
        for (Reading other : readings) {

            int differing = Arrays.mismatch(best.seconds(), other.seconds());
            if (differing >= 0 && other.rivals(best)) {
                throw refusal(
                        differing,
                        " reads two ways, and no other date settles it.",
                        remedy(
                                "Use {} if it is {}, or {} if it is {}.",
                                IoSettings.DATE_ORDER.with(best.order()),
                                day(best, differing),
                                IoSettings.DATE_ORDER.with(other.order()),
                                day(other, differing)));
            }
        }
        if (best.shortYears() && best.span() > LONGEST_IN_SHORT_YEARS) {
            throw refusal(
                    0,
                    " has a year of two digits. Those are read as 1969 to 2068, and these then lie over 75 years apart. Write the years with four digits.");
        }
        return best.span() > MINUTE / 2 ? withoutDrift(best.seconds()) : best.seconds();
    }

    /** Filling down in a spreadsheet leaves times such as 00:59:59.995, which would split each time in two. */
    private static double[] withoutDrift(double[] seconds) {
        double[] minutes = Arrays.stream(seconds)
                .map(time -> MINUTE * Math.rint(time / MINUTE))
                .toArray();
        return IntStream.range(0, seconds.length).allMatch(i -> Math.abs(seconds[i] - minutes[i]) < MOST_DRIFT)
                ? minutes
                : seconds;
    }

    private Reading read(DateOrder order) {
        DateParser parser = new DateParser(order);
        double[] seconds = new double[texts.size()];
        boolean shortYears = false;
        Moment first = null;
        List<String> dates = Periods.withoutSpans(texts);
        for (int i = 0; i < seconds.length; i++) {
            IoFailures.checkInterrupt();
            Moment moment = parser.parse(dates.get(i));
            if (moment == null) {
                return new Reading(order, seconds, i, shortYears);
            }
            first = first == null ? moment : first;
            if (moment.kind() != first.kind()) {
                throw refusal(
                        i,
                        " is " + moment.kind().description + ", but " + Messages.quote(texts.get(0)) + " is "
                                + first.kind().description
                                + ", so they cannot be put in order. Write all times alike.");
            }
            seconds[i] = moment.seconds();
            shortYears |= moment.shortYear();
        }
        return new Reading(order, seconds, seconds.length, shortYears);
    }

    private InvalidInputException unreadable(Reading furthest, DateOrder given, boolean fitYearFirst) {
        int index = furthest.count();
        if (!areDates(List.of(texts.get(index)))) {
            return refusal(
                    index,
                    " is not a date. Write every time as a number, or every time like 2024-01-31, 31/01/2024 14:30 or 2024-01-31T14:30:00+01:00.");
        }
        if (fitYearFirst) {
            return refusal(
                    index,
                    " is a date only if its year comes first.",
                    remedy("Mend it, or use {}.", IoSettings.DATE_ORDER.with(DateOrder.YMD)));
        }
        String problem =
                " is not a date in the order " + furthest.order().name().toLowerCase(Locale.ROOT);
        return given == DateOrder.AUTO
                ? refusal(index, problem + ", which the dates above it have. Write all dates in one order.")
                : refusal(index, problem + ".", remedy("Check {}.", IoSettings.DATE_ORDER));
    }

    private InvalidInputException refusal(int index, String problem, Message... remedies) {
        return Messages.error(places.apply(index), Messages.quote(texts.get(index)) + problem, remedies);
    }

    private static String day(Reading reading, int index) {
        return LocalDateTime.ofEpochSecond((long) reading.seconds()[index], 0, ZoneOffset.UTC)
                .format(DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.US));
    }
}

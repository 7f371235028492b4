package io.graphsure.sheets.internal;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a workbook shows a number, which alone tells a date or a postcode from a quantity. */
final class CellFormat {
    /** Quoted and escaped text, colours and locales, and the words that have a date's letters in them. */
    private static final Pattern LITERAL = Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|General|Standard");

    /** The day after 9999-12-31. */
    private static final int END_OF_DAYS = 2_958_466;

    /** Excel counts a 29 February 1900, so its earlier days are one off. */
    private static final int FIRST_OF_MARCH_1900 = 61;

    private static final long MILLIS_PER_DAY = 86_400_000;

    private final boolean showsDay;
    private final boolean showsClock;
    private final boolean from1904;
    private final int paddedDigits;

    /** The milliseconds of the smallest unit that is shown, and the most that a time is moved to reach a whole one. */
    private final long unit;

    private final long mostDrift;

    CellFormat(String code, boolean from1904) {
        String fields = code.matches("(?is).*\\[[hms]+].*")
                ? ""
                : LITERAL.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        this.from1904 = from1904;
        showsDay = fields.matches("(?s).*([dy]|mmm).*");
        showsClock = fields.matches("(?s).*[hs].*");
        paddedDigits = code.matches("0{2,15}") ? code.length() : 0;
        unit = fields.contains("s.0") ? 1 : fields.contains("s") ? 1000 : 60_000;
        mostDrift = unit == 1000 ? 50 : 500;
    }

    /** Returns the code of a format that is built in, as far as it matters here. A file gives only its number. */
    static String builtIn(int id) {
        if ((id >= 14 && id <= 17) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58)) {
            return "d";
        }
        return switch (id) {
            case 18, 20 -> "h";
            case 19, 21, 45 -> "s";
            case 22 -> "d h";
            case 47 -> "s.0";
            default -> "";
        };
    }

    Object valueOf(double number) {
        if (paddedDigits > 0 && number >= 0 && number == Math.rint(number) && number < Math.pow(10, paddedDigits - 1)) {
            // A postcode keeps the leading zeros that it is shown with.
            return String.format(Locale.ROOT, "%0" + paddedDigits + "d", (long) number);
        }
        if (!(showsDay || showsClock) || number < 0 || number >= END_OF_DAYS) {
            return number;
        }
        // Filling down leaves times a few milliseconds off those that the sheet shows.
        long stored = Math.round(number * MILLIS_PER_DAY);
        long shown = (stored + unit / 2) / unit * unit;
        LocalDate epoch =
                from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, number < FIRST_OF_MARCH_1900 ? 31 : 30);
        LocalDateTime time =
                epoch.atStartOfDay().plus(Duration.ofMillis(Math.abs(shown - stored) < mostDrift ? shown : stored));
        return !showsDay && number < 1 ? time.toLocalTime() : dayOrTime(time);
    }

    static Object dayOrTime(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT) ? time.toLocalDate() : time;
    }
}

package io.graphsure.cli;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import io.graphsure.core.plan.Setting;
import io.graphsure.io.SignalReader;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The lines of a stream of CSV. Each is parsed alone, so that a bad one cannot swallow those after it. */
final class FeedLines {
    private static final int LONGEST = 1 << 22;

    private static final DateTimeFormatter DATES = new DateTimeFormatterBuilder()
            .appendPattern("uuuu-MM[-dd]['T'HH[:mm[:ss]]]")
            .optionalStart()
            .appendFraction(ChronoField.NANO_OF_SECOND, 1, 9, true)
            .optionalEnd()
            .appendPattern("[XXX][X]")
            .parseDefaulting(ChronoField.DAY_OF_MONTH, 1)
            .parseDefaulting(ChronoField.HOUR_OF_DAY, 0)
            .parseDefaulting(ChronoField.OFFSET_SECONDS, 0)
            .toFormatter(Locale.ROOT);

    private final Reader in;
    private final SignalReader markers;
    private final Terminal terminal;
    private char delimiter;
    private long number;

    FeedLines(InputStream stream, List<String> markers, Terminal terminal) {
        in = new BufferedReader(new InputStreamReader(stream, StandardCharsets.UTF_8));
        this.markers = new SignalReader().missing(markers);
        this.terminal = terminal;
    }

    /**
     * Returns the cells of the next line that is not blank, or none at the end. The first line settles the delimiter.
     */
    List<String> next() throws IOException {
        for (String line = readLine(); line != null; line = readLine()) {
            if (!line.isBlank()) {
                delimiter = delimiter != 0 ? delimiter : line.contains("\t") ? '\t' : line.contains(";") ? ';' : ',';
                try (CsvReader<CsvRecord> records =
                        CsvReader.builder().fieldSeparator(delimiter).ofCsvRecord(line.replace("\ufeff", ""))) {
                    return records.stream()
                            .flatMap(record -> record.getFields().stream())
                            .map(String::strip)
                            .toList();
                } catch (CsvParseException e) {
                    complain("it is no CSV", "It is left out: " + line);
                }
            }
        }
        return List.of();
    }

    /** The same, but a line with another number of cells is reported in full and passed over. */
    List<String> next(int width) throws IOException {
        List<String> cells = next();
        for (; !cells.isEmpty() && cells.size() != width; cells = next()) {
            complain(
                    "it has " + Words.count(cells.size(), "cell") + " where the header has " + width,
                    "It is left out: " + String.join(String.valueOf(delimiter), cells));
        }
        return cells;
    }

    /** A line without an end must not fill the memory, so all past the limit is dropped. */
    private @Nullable String readLine() throws IOException {
        StringBuilder line = new StringBuilder();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (line.length() <= LONGEST) {
                line.append((char) next);
            }
        }
        number++;
        if (line.length() > LONGEST) {
            complain("it is longer than " + LONGEST + " characters", "It is left out.");
            return "";
        }
        return next < 0 && line.isEmpty() ? null : line.toString().replace("\r", "");
    }

    /** Returns a cell's number, or NaN if it is missing or, with a message, cannot be read. */
    double value(String cell) {
        if (markers.isMissing(cell)) {
            return Double.NaN;
        }
        double value = numberIn(delimiter == ',' ? cell : cell.replace(',', '.'));
        if (Double.isNaN(value)) {
            complain("\"" + cell + "\" is not a number", "It is taken as missing.");
        }
        return value;
    }

    /**
     * Returns a time as a table of signals has it: a number as it is, a date in seconds since 1970, and anything else
     * as NaN.
     */
    double time(String cell) {
        try {
            return OffsetDateTime.parse(cell.replace(' ', 'T'), DATES)
                            .toInstant()
                            .toEpochMilli()
                    / 1000.0;
        } catch (DateTimeException noDate) {
            return numberIn(cell);
        }
    }

    /** Returns the number that a cell spells, or NaN. */
    static double numberIn(String cell) {
        try {
            return Setting.number(cell);
        } catch (IllegalArgumentException noNumber) {
            return Double.NaN;
        }
    }

    String place() {
        return "Line " + number;
    }

    void complain(String fault, String outcome) {
        terminal.warnOfRow(place() + ": " + fault + ". " + outcome);
    }
}

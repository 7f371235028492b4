package io.graphsure.io.internal.text;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells titles and names from data in the first rows of a file, by where they have words and the rest has numbers. */
final class HeaderFinder {
    private static final int MOST_TITLES = 30;

    /** A width and a type, which tables in the RDB format have under their names. */
    private static final Pattern FIELD_FORMAT = Pattern.compile("\\d+[snd]");

    private final List<HeadRow> samples;
    private final int width;
    private final MissingMarkers missing;
    private final BitSet numeric = new BitSet();

    HeaderFinder(List<HeadRow> samples, int width, MissingMarkers missing) {
        this.samples = samples;
        this.width = width;
        this.missing = missing;
        findNumericColumns();
    }

    boolean isNumeric(int column) {
        return numeric.get(column);
    }

    boolean hasNumericColumn() {
        return !numeric.isEmpty();
    }

    private void findNumericColumns() {
        for (int column = 0; column < Math.min(width, Preview.COLUMNS); column++) {
            int balance = 0;
            for (HeadRow sample : samples.subList(samples.size() / 2, samples.size())) {
                String cell = sample.cell(column);
                balance +=
                        NumberParser.isNumber(cell) ? 2 : missing.matches(cell) || CountRange.of(cell) != null ? 0 : -1;
            }
            numeric.set(column, balance > 0);
        }
    }

    boolean isWord(String cell) {
        return !NumberParser.isNumber(cell) && !missing.matches(cell);
    }

    /** Titles are narrow rows of words, and any other words above a row that is plainly the header. */
    int countTitles() {
        int settings = countSettings();
        if (settings > 0) {
            return settings;
        }
        int titles = 0;
        int narrow = 0;
        for (int i = 0; i < Math.min(samples.size(), MOST_TITLES) && !isData(samples.get(i)); i++) {
            HeadRow sample = samples.get(i);
            if (numeric.isEmpty() && i > narrow + 1) {
                break; // With no numbers to mark the start of the data, these rows may be data already.
            }
            boolean named = ColumnNames.nameAnEdge(sample.cells()) || hasIdName(sample);
            if (isAllNames(sample)
                    && !isUnits(sample)
                    && (i == narrow || named || sample.afterBlank() || isUnderGroups(i))) {
                titles = i;
                if (named && !isNarrow(sample)) {
                    return i;
                }
            }
            narrow += i == narrow && isNarrow(sample) ? 1 : 0;
        }
        if (narrow == samples.size() || narrow <= titles) {
            return titles;
        }
        HeadRow last = samples.get(narrow - 1);
        HeadRow next = samples.get(narrow);
        boolean setOff = next.afterBlank() || hasNames(next);
        return !setOff && (last.size() == width - 1 || last.size() == width) ? narrow - 1 : narrow;
    }

    /** Pairs of a key and a value look like a table of two columns, until a blank row and the first header follow. */
    private int countSettings() {
        for (int i = 0; width == 2 && i < Math.min(samples.size() - 1, MOST_TITLES); i++) {
            HeadRow sample = samples.get(i);
            if (sample.size() == width && hasIdName(sample)) {
                boolean outweighs = 2 * i < samples.size();
                return sample.afterBlank() && outweighs && isAllNames(sample) && isData(samples.get(i + 1)) ? i : 0;
            }
        }
        return 0;
    }

    /**
     * Returns whether a row below the header describes the columns further, as those of loggers and statistical offices
     * do: with no number, and with words above several columns of numbers. One word alone may be a bad value,
     * unless the rest of its row is unlike data too.
     */
    boolean isSubheading(HeadRow sample, HeadRow header) {
        if (ColumnNames.nameAnEdge(header.cells()) || ColumnNames.LATITUDE.find(header.cells()) >= 0) {
            return false; // Ids and angles may be words in one row, and numbers in the others.
        }
        long words = numeric.stream()
                .filter(column -> column > 0 && isWord(sample.cell(column)) && !isSuppressed(sample, column))
                .count();
        return !sample.hasNumber()
                && ((words > (isUnlikeData(sample) ? 0 : 1)
                                && sample.cell(0).chars().noneMatch(Character::isDigit))
                        || sample.cells().stream()
                                .allMatch(cell -> FIELD_FORMAT.matcher(cell).matches()));
    }

    /** A range such as 5-9 may also head an age group, but then no other row has it. */
    private boolean isSuppressed(HeadRow sample, int column) {
        CountRange range = CountRange.of(sample.cell(column));
        return range != null
                && (range.isBound()
                        || samples.stream()
                                .anyMatch(other -> other.line() > sample.line()
                                        && other.cell(column).equals(sample.cell(column))));
    }

    /**
     * Returns whether a row starts with a column's name, has the census's !! between levels, or alone has no digit in
     * its id.
     */
    private boolean isUnlikeData(HeadRow sample) {
        String first = sample.cell(0);
        return ColumnNames.ID.matches(first)
                || first.toLowerCase(Locale.ROOT).startsWith("geograph")
                || sample.text().contains("!!")
                || samples.stream()
                        .filter(other -> other.line() > sample.line())
                        .allMatch(other -> other.cell(0).chars().anyMatch(Character::isDigit));
    }

    /** Returns whether a row has a word, and no number, where the table has numbers. */
    boolean hasWordsForNumbers(HeadRow sample) {
        return numeric.stream().anyMatch(column -> isWord(sample.cell(column)))
                && numeric.stream().noneMatch(column -> NumberParser.isNumber(sample.cell(column)));
    }

    /** A spreadsheet's merged cells leave gaps in a row of group names, above a full row of distinct names. */
    private boolean isUnderGroups(int index) {
        HeadRow above = samples.get(index - 1);
        HeadRow sample = samples.get(index);
        return !numeric.isEmpty()
                && isWord(above.cell(0))
                && above.cells().contains("")
                && sample.cells().stream().filter(this::isWord).distinct().count() == width;
    }

    boolean isData(HeadRow sample) {
        long numbers = numeric.stream()
                .filter(column -> NumberParser.isNumber(sample.cell(column)))
                .count();
        return sample.size() >= width
                && 2 * numbers > numeric.cardinality()
                && !sample.cell(0).endsWith(":");
    }

    private boolean isNarrow(HeadRow sample) {
        boolean misfit = sample.size() < width || sample.filled() > width || (width > 1 && sample.filled() == 1);
        return isWord(sample.cell(0)) && (misfit || sample.cell(0).endsWith(":"));
    }

    private boolean isAllNames(HeadRow sample) {
        return !sample.hasNumber() && sample.size() >= width - 1 && sample.filled() <= width && hasNames(sample);
    }

    private static boolean hasIdName(HeadRow sample) {
        return ColumnNames.ID.find(sample.cells()) >= 0 || ColumnNames.NAME.find(sample.cells()) >= 0;
    }

    boolean hasNames(HeadRow sample) {
        int first = numeric.nextSetBit(0);
        boolean emptyCorner =
                width > 1 && sample.cell(0).isEmpty() && !sample.cell(1).isEmpty();
        return (first >= 0 && isWord(sample.cell(first)))
                || ColumnNames.nameAnEdge(sample.cells())
                || hasIdName(sample)
                || (ColumnNames.LATITUDE.find(sample.cells()) >= 0 && ColumnNames.LONGITUDE.find(sample.cells()) >= 0)
                || (emptyCorner && labelsFillFirstColumn(sample));
    }

    /** Tells the unnamed index of pandas and R from a first value that is missing. */
    private boolean labelsFillFirstColumn(HeadRow header) {
        Set<String> seen = new HashSet<>();
        for (HeadRow sample : samples) {
            String cell = sample.cell(0);
            double value = NumberParser.plain(cell.replace(',', '.'));
            if (sample.line() > header.line() && (cell.isEmpty() || Math.abs(value % 1) > 0 || !seen.add(cell))) {
                return isWord(header.cell(1));
            }
        }
        return true;
    }

    /** Units are in brackets, or are words in a row that has no label where the data has one. */
    boolean isUnits(HeadRow sample) {
        int index = samples.indexOf(sample);
        boolean unlabelled = index > 0
                && sample.cell(0).isEmpty()
                && !samples.get(index - 1).cells().contains("")
                && (!numeric.get(0) || hasIdName(samples.get(index - 1)));
        return (unlabelled && !sample.hasNumber())
                ? sample.cells().stream().anyMatch(this::isWord)
                : sample.cells().stream().allMatch(cell -> cell.matches("(?s)|\\(.*\\)|\\[.*]"));
    }
}

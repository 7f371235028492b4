package io.graphsure.io.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/** Tells the notes below a table from its rows. */
final class Footer {
    private static final Pattern RULE = Pattern.compile("[-=_+:|]{3}[-=_+:| ]*");

    /** How a note starts: with a caption, a footnote's sign, or a database's count of rows. */
    private static final Pattern OPENING = Pattern.compile(
            "(?iu)((data )?sources?|(foot)?notes?|caveats?|citation|quelle|fuente|fonte|anmerkung(en)?|notas?"
                    + "|(last )?updated|(generated|exported|downloaded|created)( on| at| by)?) ?:( |$)"
                    + "|(copyright|end of|\u00a9|\\*+|\u2020) |\\(?\\d+ (rows?|records?)( selected| affected| returned)?[.)]*$");

    private static final int FEWEST_WORDS = 3;
    private static final int WORDS_IN_SENTENCE = 6;

    private final int width;
    private final HeaderFinder finder;
    private final MissingMarkers missing;

    /** Whether the table keeps its first column for remarks, and leaves it empty beside its data. */
    private final boolean hasMargin;

    Footer(List<HeadRow> samples, int width, boolean bare, HeaderFinder finder, MissingMarkers missing) {
        this.width = width;
        this.finder = finder;
        this.missing = missing;
        hasMargin = !bare
                && samples.size() > 2
                && width > 2
                && samples.stream().skip(1).allMatch(sample -> sample.cell(0).isEmpty() || isTotal(sample));
    }

    /** Returns the first rows of a file without the notes at their end, which could outvote a short table. */
    static List<HeadRow> above(List<HeadRow> samples) {
        int end = samples.size();
        for (int i = samples.size() - 1; i > 0; i--) {
            HeadRow sample = samples.get(i);
            HeadRow before = samples.get(i - 1);
            if (isMarked(sample)) {
                end = i;
            } else if (sample.size() == before.size() && sample.hasNumber() && before.hasNumber()) {
                return samples.subList(0, end);
            } else if (sample.afterBlank()
                    && !sample.hasNumber()
                    && (isProse(sample) || (before.hasNumber() && sample.cell(0).contains(" ")))) {
                end = i;
            }
        }
        return samples;
    }

    /** Returns whether a row only draws a line. */
    static boolean isRule(HeadRow sample) {
        return RULE.matcher(sample.text()).matches();
    }

    private static boolean isMarked(HeadRow sample) {
        return isRule(sample) || OPENING.matcher(sample.text()).lookingAt();
    }

    private static boolean isProse(HeadRow sample) {
        return sample.text().contains(": ") || sample.text().split(" ", -1).length >= WORDS_IN_SENTENCE;
    }

    private static boolean isTotal(HeadRow sample) {
        return sample.cell(0).equalsIgnoreCase("total");
    }

    /** Returns whether a row is called a total in the table's margin. */
    boolean isTotalInMargin(Row row) {
        return hasMargin && !row.isEmpty(0) && row.text(0).equalsIgnoreCase("total");
    }

    /**
     * Returns whether the notes start at a row. A lone name is no note: it is a vertex without values, or a row that
     * was cut short.
     *
     * @param misfit whether the row has too few or too many cells to be data
     */
    boolean startsAt(Row row, boolean misfit, boolean afterBlank) {
        if (!misfit && !afterBlank && !mayBeNote(row)) {
            return false;
        }
        HeadRow sample = HeadRow.of(row, afterBlank);
        if (missing.matches(sample.cell(0)) && !sample.cell(0).isEmpty()) {
            return false;
        }
        if (isMarked(sample)) {
            return true;
        }
        if (afterBlank && sample.cell(0).contains(" ") && finder.hasWordsForNumbers(sample)) {
            return true;
        }
        if (sample.hasNumber() && !isProse(sample)) {
            return false;
        }
        return misfit
                ? !isData(sample) && (afterBlank || sample.text().split(" ", -1).length >= FEWEST_WORDS)
                : afterBlank && sample.filled() == 1 && isProse(sample);
    }

    /** Rules out ordinary rows without decoding them. */
    private boolean mayBeNote(Row row) {
        if (row.start(0) == row.end(0)) {
            return false;
        }
        byte[] bytes = row.bytes();
        int from = row.start(0);
        int to = row.end(0);
        if (hasMargin
                || row.filledSize() == 1
                || (to - from > 2 && bytes[from] == bytes[from + 1] && bytes[from] < '0')) {
            return Double.isNaN(NumberParser.plain(bytes, from, to));
        }
        for (int at = from; bytes[from] > '9' && at < to; at++) {
            if (bytes[at] == ':' && (at + 1 == to || bytes[at + 1] == ' ')) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether a row below the start of the notes is data all the same. */
    boolean isData(HeadRow sample) {
        if (isMarked(sample)
                || (hasMargin && isTotal(sample))
                || sample.filled() > width
                || sample.cell(0).contains(": ")) {
            return false;
        }
        return finder.hasNumericColumn() ? finder.isData(sample) : sample.filled() == width && !isProse(sample);
    }
}

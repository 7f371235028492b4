package io.graphsure.io.internal.text;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.option.DecimalMark;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the delimiter of a table from its first rows. */
final class Delimiters {
    private static final char[] EXPLICIT = {'\t', ';', '|', ','};

    private Delimiters() {}

    static char find(TextFile file, DecimalMark decimal, boolean hashStartsComment) {
        Lines first = file.head();
        if (first.next() && isDeclaration(first.text())) {
            return declared(first);
        }
        Split spaces = new Split(file, DelimitedRow.WHITESPACE, hashStartsComment);
        Split best = null;
        for (char delimiter : EXPLICIT) {
            Split split = new Split(file, delimiter, hashStartsComment);
            if (split.present > 0.5 && (best == null || split.beats(best))) {
                best = split;
            }
        }
        if (best == null) {
            return spaces.present > 0.5 ? DelimitedRow.WHITESPACE : decimal == DecimalMark.POINT ? ',' : ';';
        }
        if (best.delimiter == '\t') {
            return best.hasLoneCellInside() && spaces.agreement > best.agreement ? DelimitedRow.WHITESPACE : '\t';
        }
        return best.delimiter == ',' ? commaOrOther(file, best, spaces, decimal) : best.delimiter;
    }

    /** Returns whether a line is Excel's {@code sep=;}. */
    static boolean isDeclaration(String line) {
        return line.length() <= 7 && line.replace("\"", "").startsWith("sep=") && !line.equals("\"sep=\"");
    }

    /** A declared tab has been trimmed off the line. */
    private static char declared(Lines first) {
        String declaration = first.text().replace("\"", "");
        if (declaration.equals("sep=") && first.text().contains("\"")) {
            throw Messages.error(
                    first.file(),
                    1,
                    Messages.quote(first.text())
                            + " names no delimiter, as a quotation mark cannot be one. Mend the line, or remove it.");
        }
        return declaration.equals("sep=") ? '\t' : declaration.charAt(4);
    }

    /** Commas may also be decimal marks, or stand in a dictionary or a tuple of NetworkX. */
    private static char commaOrOther(TextFile file, Split commas, Split spaces, DecimalMark decimal) {
        if ((spaces.dictionaries * 2 > spaces.sizes.size() && commas.dictionaries == 0)
                || spaces.tuples * 2 > spaces.sizes.size()) {
            return DelimitedRow.WHITESPACE;
        }
        boolean headerLacksComma = commas.sizes.get(0) == 1 && spaces.sizes.get(0) == spaces.width;
        if (decimal != DecimalMark.COMMA && groupsThousands(commas, spaces, headerLacksComma)) {
            return ';';
        }
        if (spaces.strayCommas > 0
                || decimal == DecimalMark.POINT
                || (!headerLacksComma && decimal == DecimalMark.AUTO)) {
            return ',';
        }
        if (spaces.width == 1 && decimal == DecimalMark.AUTO) {
            throw Messages.error(
                    file.name(),
                    "the header has one name, but the rows have a comma.",
                    remedy(
                            "Use {} if it is a decimal mark, or {} if it separates two columns.",
                            IoSettings.DECIMAL.with(DecimalMark.COMMA),
                            IoSettings.DECIMAL.with(DecimalMark.POINT)));
        }
        return spaces.width == 1 ? ';' : DelimitedRow.WHITESPACE;
    }

    /** Lines such as 1,234.5 are one column if they cannot be an id and a value each. */
    private static boolean groupsThousands(Split commas, Split spaces, boolean headed) {
        int rows = spaces.sizes.size();
        boolean ragged = commas.sizes.stream().skip(1).distinct().count() > 1;
        return spaces.width == 1
                && spaces.strayCommas > 0
                && spaces.numbers >= rows - (headed ? 1 : 0)
                && (ragged || (headed && commas.firstCells.size() < rows));
    }

    /** Returns the commonest size. Later rows count double, since titles come first. */
    static int commonest(List<Integer> sizes) {
        Map<Integer, Integer> votes = new HashMap<>();
        int best = 0;
        for (int i = 0; i < sizes.size(); i++) {
            int size = sizes.get(i);
            votes.put(size, votes.getOrDefault(size, 0) + weight(i, sizes.size()));
            int lead = votes.get(size) - votes.getOrDefault(best, 0);
            best = lead > 0 || (lead == 0 && size > best) ? size : best;
        }
        return best;
    }

    private static int weight(int row, int rows) {
        return 2 * row + 1 >= rows ? 2 : 1;
    }

    /** How the first rows fall apart under one delimiter. */
    private static final class Split {
        final char delimiter;
        final List<Integer> sizes = new ArrayList<>();
        final int width;
        double present;
        double agreement;
        int numbers;
        int strayCommas;
        int dictionaries;
        int tuples;
        final Set<String> firstCells = new HashSet<>();

        Split(TextFile file, char delimiter, boolean hashStartsComment) {
            this.delimiter = delimiter;
            Row row = new DelimitedRow(file.head(), delimiter, hashStartsComment);
            List<HeadRow> head = new ArrayList<>();
            for (boolean afterBlank = false; head.size() < 40 && Preview.advance(row); afterBlank = row.isBlank()) {
                if (!row.isComment() && !row.isBlank()) {
                    head.add(HeadRow.of(row, afterBlank));
                }
            }
            for (HeadRow sample : Footer.above(head)) {
                sizes.add(sample.size());
                look(sample);
            }
            width = commonest(sizes);
            double total = 0;
            for (int i = 0; i < sizes.size(); i++) {
                int weight = weight(i, sizes.size());
                total += weight;
                present += sizes.get(i) > 1 ? weight : 0;
                agreement += sizes.get(i) == width ? weight : 0;
            }
            present /= total;
            agreement /= total;
        }

        private void look(HeadRow sample) {
            firstCells.add(sample.cell(0));
            tuples += isTuple(sample.cell(0)) && sample.size() > 1 ? 1 : 0;
            for (String cell : sample.cells().subList(0, Math.min(sample.size(), 8))) {
                boolean number = NumberParser.isNumber(cell);
                numbers += number ? 1 : 0;
                strayCommas += cell.indexOf(',') >= 0 && !(number && cell.indexOf('.') < 0) ? 1 : 0;
                dictionaries += cell.startsWith("{'") ? 1 : 0;
            }
        }

        private static boolean isTuple(String cell) {
            return cell.startsWith("(") && cell.endsWith(")") && !cell.contains("),(");
        }

        boolean beats(Split other) {
            return numbers >= other.numbers
                    && agreement >= other.agreement
                    && (agreement > other.agreement || (numbers > 0 && other.numbers == 0));
        }

        boolean hasLoneCellInside() {
            return sizes.subList(Math.max(0, sizes.indexOf(width)), sizes.size())
                    .contains(1);
        }
    }
}

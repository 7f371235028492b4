package io.graphsure.io.internal.text;

import java.util.Arrays;

/** Finds a line with too many cells before its delimiter is known, or its end has been read. */
final class WideLines {
    private static final String DELIMITERS = ",;|\t";

    private WideLines() {}

    /** Returns the number of the first such line, or 0. Spaces count only on a line without another delimiter. */
    static long first(byte[] bytes, int length) {
        long line = 1;
        for (int start = 0, end; length - start > FileLimits.COLUMNS; start = end + 1, line++) {
            int[] counts = new int[DELIMITERS.length()];
            int gaps = 0;
            boolean quoted = false;
            for (end = start; end < length && bytes[end] != '\n' && bytes[end] != '\r'; end++) {
                quoted ^= bytes[end] == '"';
                int delimiter = quoted ? -1 : DELIMITERS.indexOf(bytes[end]);
                if (delimiter >= 0) {
                    counts[delimiter]++;
                } else if (!quoted && end > start && bytes[end - 1] == ' ' && bytes[end] != ' ') {
                    gaps++;
                }
            }
            int most = Arrays.stream(counts).max().orElse(0);
            if ((most > 0 ? most : gaps) >= FileLimits.COLUMNS) {
                return line;
            }
            end += end + 1 < length && bytes[end] == '\r' && bytes[end + 1] == '\n' ? 1 : 0;
        }
        return 0;
    }
}

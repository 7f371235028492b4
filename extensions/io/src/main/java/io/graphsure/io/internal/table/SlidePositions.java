package io.graphsure.io.internal.table;

import io.graphsure.io.internal.text.NumberParser;
import java.util.List;
import java.util.regex.Pattern;

/** Knows Space Ranger's table of tissue positions, in which only two of five columns of numbers are the place. */
final class SlidePositions {
    private static final List<String> PIXELS = List.of("pxl_col_in_fullres", "pxl_row_in_fullres");
    private static final Pattern BARCODE = Pattern.compile("[ACGT]{14,}-\\d+");
    private static final Pattern NAME = Pattern.compile("tissue_positions[^/\\\\]*$");
    private static final int WIDTH = 6;
    private static final int SAMPLE = 20;

    private SlidePositions() {}

    /** Returns the columns of x and y, or none if this is another table. Before version 2 it had no header. */
    static int[] axes(ScannedTable sheet, boolean headed) {
        List<String> names = sheet.names(headed);
        if (names.containsAll(PIXELS)) {
            return PIXELS.stream().mapToInt(names::indexOf).toArray();
        }
        boolean bare =
                !headed && sheet.width() == WIDTH && (NAME.matcher(sheet.file()).find() || hasBarcodesAndFlags(sheet));
        return bare ? new int[] {WIDTH - 1, WIDTH - 2} : new int[0];
    }

    /** The second column says whether a spot is under the tissue. */
    private static boolean hasBarcodesAndFlags(ScannedTable sheet) {
        return sheet.column(0, false, SAMPLE).stream().allMatch(BARCODE.asMatchPredicate())
                && sheet.column(1, false, SAMPLE).stream()
                        .mapToDouble(NumberParser::plain)
                        .allMatch(flag -> flag == 0 || flag == 1);
    }
}

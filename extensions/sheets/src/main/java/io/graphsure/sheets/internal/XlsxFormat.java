package io.graphsure.sheets.internal;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Result;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;

/** Excel's {@code .xlsx}. A formula is read as its stored value, and text is never written as one. */
public final class XlsxFormat implements FileFormat {
    private static final int ROWS_IN_MEMORY = 100;
    private static final int LONGEST_TEXT = 32_767;
    private static final String TOO_LARGE = "a sheet holds at most 1,048,576 rows and 16,384 columns.";

    /** Called by the service loader. */
    public XlsxFormat() {}

    @Override
    public String name() {
        return "an Excel workbook";
    }

    @Override
    public boolean reads(Path path, String head) {
        String name = path.toString().toLowerCase(Locale.ROOT);
        return head.startsWith("PK\3\4")
                && (name.endsWith(".xlsx") || name.endsWith(".xlsm") || WorkbookArchive.has(path, "xl/workbook.xml"));
    }

    @Override
    public Dataset open(Source source) throws IOException {
        WorkbookArchive.check(source);
        return new ChosenSheet(source);
    }

    @Override
    public List<String> writes() {
        return List.of("xlsx");
    }

    @Override
    public boolean takesFurtherColumns() {
        return true;
    }

    @Override
    public Optional<String> obstacle(Result result) {
        int ids = result.ids().size();
        int names = result.names().size();
        boolean across = result.isTransposed();
        return (across ? names : ids) >= Worksheet.MAX_ROWS || (across ? ids : names) >= Worksheet.MAX_COLS
                ? Optional.of(TOO_LARGE)
                : Optional.empty();
    }

    @Override
    public void write(Result result, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, "GraphSURE", null);
        Worksheet sheet = book.newWorksheet(
                result.source(ChosenSheet.class).map(ChosenSheet::name).orElse("Result"));
        int[] rows = {0};
        result.table().forEach(cells -> {
            if (rows[0] == Worksheet.MAX_ROWS || cells.size() > Worksheet.MAX_COLS) {
                throw new InvalidInputException("The result is too large: " + TOO_LARGE + " Write it as CSV.");
            }
            for (int column = 0; column < cells.size(); column++) {
                put(sheet, rows[0], column, cells.get(column));
            }
            if (++rows[0] % ROWS_IN_MEMORY == 0 && !cells.isEmpty()) {
                sheet.flush();
            }
        });
        book.finish();
    }

    private static void put(Worksheet sheet, int row, int column, @Nullable Object cell) {
        if (cell instanceof Number number) {
            sheet.value(row, column, number);
        } else if (cell instanceof Boolean truth) {
            sheet.value(row, column, truth);
        } else if (cell instanceof LocalDate day && day.getYear() > 1900) {
            sheet.value(row, column, day);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (cell instanceof LocalDateTime time && time.getYear() > 1900) {
            sheet.value(row, column, time);
            sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (cell != null) {
            if (cell.toString().length() > LONGEST_TEXT) {
                throw new InvalidInputException(
                        "The text in row " + (row + 1) + ", column " + (column + 1)
                                + " is too long for a workbook, whose cells hold at most 32,767 characters. Write the result as CSV.");
            }
            sheet.value(row, column, cell.toString());
        }
    }
}

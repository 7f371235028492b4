package io.graphsure.io.internal.convert;

import io.graphsure.io.internal.signal.Provenance;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.text.CellText;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits a sheet, as it is written with its new values, into cells. */
final class SheetCells {
    private final ScannedTable sheet;
    private final NumberParser parser;
    private final boolean decoded;
    private final boolean typed;

    /** A line that is no row, and is never put in quotes. */
    private record Comment(String text) {
        @Override
        public String toString() {
            return text;
        }
    }

    SheetCells(ScannedTable sheet, Provenance provenance, boolean typed) {
        this.sheet = sheet;
        this.typed = typed;
        parser = new NumberParser(provenance.decimal() == DecimalMark.COMMA ? DecimalMark.COMMA : DecimalMark.POINT);
        decoded = provenance.decoded() != null;
    }

    void visit(TextFile text, Table.Visitor visitor) throws IOException {
        Preview preview = sheet.preview();
        List<@Nullable Object> cells = new ArrayList<>();
        for (Row row = preview.rows(text.lines()); row.nextLine(); cells.clear()) {
            if (row.line() == 1
                    && row.line() < preview.firstLine()
                    && row.lines().text().contains("sep=")) {
                continue;
            }
            if (row.line() == preview.firstLine() && preview.hasShortHeader()) {
                cells.add(null);
            }
            if (row.isComment()) {
                cells.add(new Comment(row.lines().text()));
            }
            for (int cell = 0; !row.isComment() && cell < row.size(); cell++) {
                // Among words, a cell such as 12E3 is a name. A decoded sheet says what is text by its quotes.
                boolean words = !decoded && cell < sheet.width() && sheet.isText(cell, true);
                cells.add(
                        !typed || (words && NumberParser.isNumber(row.text(cell)))
                                ? row.text(cell)
                                : CellText.typed(row, cell, parser, decoded));
            }
            visitor.visit(cells);
        }
    }
}

package io.graphsure.io.internal.table;

import io.graphsure.io.internal.storage.ValueStore;
import io.graphsure.io.internal.text.DelimitedText;
import io.graphsure.io.internal.text.TextOutput;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.io.OutputStream;

/** The signals of a table, which can be copied with other values in their place. NaN stands for a missing one. */
public abstract sealed class TableSignals implements SignalSource permits WideSignals, LongSignals {
    final ScannedTable sheet;
    final TableOptions options;

    TableSignals(ScannedTable sheet, TableOptions options) {
        this.sheet = sheet;
        this.options = options;
    }

    /** Returns the decimal mark that the values were found to have. */
    abstract DecimalMark decimalMark();

    /** Returns the column that labels the rows, or -1. */
    abstract int labelColumn();

    /** Passes on every row, be it data or not. */
    abstract <C> void copy(ValueStore values, RowWriter<C> writer) throws IOException;

    /** Returns whether the table is text that a file with this delimiter can hold as it is. Semicolons are CSV too. */
    public boolean isDelimitedBy(char wanted) {
        char own = sheet.preview().delimiter();
        return isText() && (sheet.width() == 1 || own == wanted || (own == ';' && wanted == ','));
    }

    /** Returns whether the table is delimited text. */
    public boolean isText() {
        return sheet.preview().grid() instanceof DelimitedText;
    }

    /** Writes {@linkplain #isText text} again, byte for byte but for the values. */
    public void writeText(ValueStore values, boolean guardFormulas, OutputStream stream) throws IOException {
        TextOutput out = new TextOutput(stream);
        out.write(sheet.preview().grid() instanceof DelimitedText text && text.isMarked() ? "\ufeff" : "");
        copy(values, new TextCopy(sheet, options, decimalMark(), guardFormulas, out));
        out.flush();
    }

    /** Returns the table as cells. Unless they are to be typed, those of delimited text keep their spelling. */
    public Table cells(ValueStore values, boolean typed) {
        return visitor -> copy(values, new CellCopy(this, typed, visitor));
    }

    @Override
    public void close() {
        sheet.close();
    }
}

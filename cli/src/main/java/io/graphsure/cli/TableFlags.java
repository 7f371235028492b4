package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how a table of signals is read. */
final class TableFlags {
    @Option(
            names = "--match",
            paramLabel = "id|position",
            description = "How rows are matched to vertices. Default: by id, where there are ids.")
    Match match = Match.AUTO;

    @Option(names = "--orientation", paramLabel = "rows|columns", description = "Where the table has its vertices.")
    Orientation orientation = Orientation.AUTO;

    @Option(names = "--header", paramLabel = "yes|no", description = "Whether the table's first row is a header.")
    Header header = Header.AUTO;

    @Option(names = "--id-column", paramLabel = "NAME|none", description = "The table's ids.")
    @Nullable
    String idColumn;

    @Option(
            names = "--columns",
            paramLabel = "A,B",
            split = ",",
            hideParamSyntax = true,
            description = "The signals, by name or by number from 1. Default: all.")
    List<String> columns = new ArrayList<>();

    @Option(names = "--missing", paramLabel = "X", description = "A further marker of missing values. May be repeated.")
    List<String> missing = new ArrayList<>();

    @Option(
            names = "--long",
            paramLabel = "VERTEX,TIME,VALUE",
            split = ",",
            hideParamSyntax = true,
            description = "The table has a row for each vertex and time, in these columns.")
    List<String> longColumns = new ArrayList<>();

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "How to read a time such as 01/02/03. Default: as the dates show.")
    DateOrder dateOrder = DateOrder.AUTO;

    /** The columns that define groups, for the commands that take {@code --strata}. */
    List<String> strata = List.of();

    void check() {
        if (isLong() && longColumns.size() != 3) {
            throw new InvalidInputException(
                    "--long needs 3 columns, as in --long station,date,value, but got " + longColumns.size() + ".");
        }
    }

    boolean isLong() {
        return !longColumns.isEmpty();
    }

    SignalReader reader(DecimalMark decimal) {
        SignalReader reader = new SignalReader()
                .match(match)
                .orientation(orientation)
                .header(header)
                .columns(columns)
                .strata(strata)
                .missing(missing)
                .dateOrder(dateOrder)
                .decimalMark(decimal);
        if (isLong()) {
            reader.longColumns(longColumns.get(0), longColumns.get(1), longColumns.get(2));
        }
        return idColumn == null ? reader : reader.idColumn(idColumn);
    }

    /** Returns a reader of another column of the same table. */
    SignalReader readerOf(String column, DecimalMark decimal) {
        return isLong()
                ? reader(decimal).longColumns(longColumns.get(0), longColumns.get(1), column)
                : reader(decimal).columns(List.of(column));
    }

    /** A truth is laid out as the signals are, but may have other columns. */
    SignalTable readTruth(Path file, SignalTable signals, DecimalMark decimal, Terminal terminal) {
        FlagWording wording = terminal.wording().without("columns");
        SignalTable truth =
                wording.apply(() -> reader(decimal).columns(List.of()).align(file, signals.labeledGraph()));
        terminal.warnOf(truth.repairs(), wording);
        return truth;
    }
}

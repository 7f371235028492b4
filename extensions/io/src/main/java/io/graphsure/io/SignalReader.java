package io.graphsure.io;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.format.Choices;
import io.graphsure.io.internal.format.FormatFile;
import io.graphsure.io.internal.format.MatrixGraphs;
import io.graphsure.io.internal.format.Origin;
import io.graphsure.io.internal.storage.Scratch;
import io.graphsure.io.internal.table.GroupTable;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.DateOrder;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Orientation;
import io.graphsure.io.repair.Repair;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads tables of values and matches them to a graph's vertices. Each setting changes this reader and returns it. Once
 * it is set up, threads may share it. Reading takes time linear in the file.
 *
 * <pre>{@code
 * try (SignalTable speeds = new SignalReader().missing(List.of("0")).join(Path.of("speeds.csv"), roads)) {
 *     Denoiser denoiser = Denoiser.builder(speeds.graph()).build();
 *     List<DenoiseResult> results = denoiser.denoiseAll(speeds.signals());
 * }
 * }</pre>
 */
public final class SignalReader {
    private Match match = Match.AUTO;
    private Orientation orientation = Orientation.AUTO;
    private Header header = Header.AUTO;
    private @Nullable String idColumn;
    private List<String> columns = List.of();
    private MissingMarkers missing = MissingMarkers.DEFAULT;
    private DecimalMark decimal = DecimalMark.AUTO;
    private @Nullable String sheet;
    private List<String> longColumns = List.of();
    private List<String> strata = List.of();
    private boolean countRanges;
    private DateOrder dateOrder = DateOrder.AUTO;
    private long memoryBudget = Scratch.memoryBudget();

    /** Creates a reader that finds everything out from the file and the graph. */
    public SignalReader() {}

    /** Sets how entries are matched to vertices: {@code --match}. */
    public SignalReader match(Match match) {
        this.match = Objects.requireNonNull(match);
        return this;
    }

    /** Says where the vertices are: {@code --orientation}. */
    public SignalReader orientation(Orientation orientation) {
        this.orientation = Objects.requireNonNull(orientation);
        return this;
    }

    /** Says whether the first row is a header: {@code --header}. */
    public SignalReader header(Header header) {
        this.header = Objects.requireNonNull(header);
        return this;
    }

    /**
     * Names the column that labels the rows, by name or by number from 1, or says "none": {@code --id-column}. It
     * holds the ids or, when the vertices are in columns, the names of the signals.
     */
    public SignalReader idColumn(String column) {
        idColumn = Objects.requireNonNull(column);
        return this;
    }

    /**
     * Chooses the signals, by name or by number from 1, or all if the list is empty: {@code --columns}. They keep the
     * file's order.
     */
    public SignalReader columns(List<String> columns) {
        this.columns = List.copyOf(columns);
        return this;
    }

    /** Sets markers of missing values, besides an empty cell, NA, NaN and null: {@code --missing}. */
    public SignalReader missing(List<String> markers) {
        missing = markers.isEmpty() ? MissingMarkers.DEFAULT : new MissingMarkers(markers);
        return this;
    }

    /**
     * Returns whether this reader takes a cell for {@linkplain #missing missing}, for a caller that reads rows itself.
     */
    public boolean isMissing(String cell) {
        return missing.matchesCell(cell);
    }

    /**
     * Names the part of a file that has several, such as a workbook's sheet, by name or by number from 1:
     * {@code --sheet}.
     */
    public SignalReader sheet(String sheet) {
        this.sheet = Objects.requireNonNull(sheet);
        return this;
    }

    /** Sets the decimal mark: {@code --decimal}. */
    public SignalReader decimalMark(DecimalMark mark) {
        decimal = Objects.requireNonNull(mark);
        return this;
    }

    /**
     * Reads signals from a long table, which has a row for each vertex and time, in any order: {@code --long}. Each
     * column is given by name or by number from 1. There is one signal for each {@linkplain SignalTable#times() time},
     * and a pair without a row is missing. The table takes about 32 bytes of heap for each row. Its writer keeps the
     * rows and the other columns, and adds a row for each absent pair that it is given a value for.
     *
     * <p>It is not needed where the three columns are plain. Reading is refused if {@link #idColumn} or
     * {@link #columns} is set too, or the vertices are said to be in columns.
     */
    public SignalReader longColumns(String vertex, String time, String value) {
        longColumns = List.of(vertex, time, value);
        return this;
    }

    /**
     * Reads a table with a row for each vertex and group, such as an area and an age: {@code --strata}. There is one
     * signal for each group, from the one column that {@link #columns} names. Rows that sum groups up, such as "All
     * ages", are left out. {@link SignalTable#summed} gives the table of results.
     *
     * @param groupColumns the columns that together define a group, or none for an ordinary table
     */
    public SignalReader strata(List<String> groupColumns) {
        strata = List.copyOf(groupColumns);
        return this;
    }

    /**
     * Sets whether cells such as {@code <5} and {@code 1-4} are suppressed counts. A signal then has the least of each
     * range, and {@link SignalTable#most()} the most. By default such cells are refused.
     */
    public SignalReader countRanges(boolean read) {
        countRanges = read;
        return this;
    }

    /** Says how to read a time such as 01/02/03: {@code --date-order}. */
    public SignalReader dateOrder(DateOrder order) {
        dateOrder = Objects.requireNonNull(order);
        return this;
    }

    /** Sets the bytes beyond which the text, the values and the results each go to a temporary file. */
    SignalReader memoryBudget(long bytes) {
        memoryBudget = bytes;
        return this;
    }

    /**
     * Reads signals and joins them to a graph. The table's {@linkplain SignalTable#graph() graph} is numbered in the
     * order of its entries, has an isolated vertex for each id that only the table has, and ends with the vertices that
     * the table lacks. A mesh file gives its coordinates as three signals. Of Space Ranger's tissue positions it keeps
     * only the spots that have an entry, and joins those anew.
     */
    public SignalTable join(Path path, LabeledGraph graph) {
        return open(path, graph, true);
    }

    /**
     * Reads further signals for a graph whose numbering is settled, such as a truth or the deviations of the noise.
     * Ids that the graph lacks are left out, and vertices that the table lacks are missing.
     */
    public SignalTable align(Path path, LabeledGraph graph) {
        return open(path, graph, false);
    }

    /**
     * Reads signals without a graph. The table's own graph has its ids and no edges, and other tables can be
     * {@linkplain #align aligned} with it. The vertices are taken to be in rows unless {@link #orientation} is set.
     */
    public SignalTable read(Path path) {
        return open(path, null, true);
    }

    /**
     * Reads a table of ids and group names, and returns each vertex's group in a new array. Groups are numbered from 0
     * in the order of the file, and every vertex must have one.
     *
     * @param repairs receives each repair
     */
    public int[] readGroups(Path path, LabeledGraph graph, Consumer<? super Repair> repairs) {
        Repairs made = new Repairs(path.toString());
        try (FormatFile file = new FormatFile(path, choices(), made);
                ScannedTable rows = file.scan(options(), "table", graph.vertices())) {
            int[] groups = GroupTable.read(rows, graph.vertices(), options(), made);
            made.list().forEach(repairs);
            return groups;
        }
    }

    /**
     * Reads a square matrix of any finite numbers, such as a covariance, from a table or a Matrix Market file. Its rows
     * and columns are put in vertex order by their labels; without labels they must be in it. The new array takes 8n²
     * bytes.
     *
     * @param repairs receives each repair
     */
    public double[][] readMatrix(Path path, LabeledGraph graph, Consumer<? super Repair> repairs) {
        Repairs made = new Repairs(path.toString());
        FileLimits.require(
                path.toString(), graph.vertices().size(), FileLimits.DENSE_ROWS, "vertices for a dense matrix");
        try (FormatFile file = new FormatFile(path, choices(), made)) {
            double[][] matrix = MatrixGraphs.square(file, graph.vertices(), options(), made);
            made.list().forEach(repairs);
            return matrix;
        }
    }

    private Choices choices() {
        return new Choices(sheet, IoSettings.SHEET, Contiguity.QUEEN, null, options());
    }

    private TableOptions options() {
        return new TableOptions(
                match,
                orientation,
                header,
                idColumn,
                columns,
                longColumns,
                strata,
                countRanges,
                dateOrder,
                missing,
                decimal,
                TableSettings.OF_SIGNALS,
                memoryBudget);
    }

    private SignalTable open(Path path, @Nullable LabeledGraph graph, boolean renumber) {
        Repairs repairs = new Repairs(path.toString());
        Origin origin = graph == null ? null : graph.origin();
        try (FormatFile file = origin != null && origin.file().isSame(path, choices())
                ? origin.file()
                : new FormatFile(path, choices(), repairs)) {
            return new SignalFile(file, graph, renumber, options(), repairs).read();
        } catch (InvalidInputException refusal) {
            throw repairs.explain(refusal);
        }
    }
}

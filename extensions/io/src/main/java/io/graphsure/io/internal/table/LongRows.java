package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.execution.Heap;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.LooseIndex;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import io.graphsure.io.internal.time.TimeColumn;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The vertex, time and value in each row of a long table, in 16 bytes a row. Times are numbered in ascending order. */
final class LongRows {
    /** With the index and the results to write. */
    private static final int BYTES_PER_ROW = 32;

    private static final int MOST_PAIRS_PER_ROW = 20;

    /** A table with so few pairs may be as sparse as it likes. */
    private static final int FEW_PAIRS = 1000;

    /** Up to here it is quick to read every time, and so to learn which spellings mean the same one. */
    private static final int FEW_SPELLINGS = 200_000;

    /** In the order of first mention. */
    final Labels ids;

    final int[] idOfRow;
    final int[] timeOfRow;
    final double[] valueOfRow;

    /** The number of each row's instrument, or nothing if the table names none. */
    final int[] instrumentOfRow;

    final SuppressedCells suppressed = new SuppressedCells();

    final double[] times;

    /** Each time as the table first spells it. */
    final List<String> names;

    final DecimalMark decimal;

    private final ScannedTable sheet;
    private final LongLayout layout;

    LongRows(
            ScannedTable sheet, LongLayout layout, @Nullable Vertices vertices, TableOptions options, Repairs repairs) {

        this.sheet = sheet;
        this.layout = layout;
        int rows = sheet.rowCount(layout.headed());
        Heap.require(
                (double) BYTES_PER_ROW * rows, sheet.file() + ": a long table of " + Messages.count(rows, "row"), "");
        idOfRow = new int[rows];
        timeOfRow = new int[rows];
        valueOfRow = new double[rows];
        instrumentOfRow = new int[layout.instrument() < 0 ? 0 : rows];
        CellReader cells = new CellReader(sheet, layout.headed(), new int[] {layout.value()}, options, true);
        boolean groups = layout.time().areGroups();
        boolean numeric = !groups
                && layout.time().isOneColumn()
                && sheet.kind(layout.time().first(), layout.headed()).isNumeric();
        DoubleStream.Builder numbers = DoubleStream.builder();
        Labels mentioned = new Labels();
        List<String> spellings = read(
                cells,
                mentioned,
                row -> {
                    if (numeric) {
                        numbers.add(cells.readTime(row, layout.time().first()));
                    }
                },
                repairs);
        decimal = cells.finish(repairs);
        ids = vertices != null && vertices.isLabelled()
                ? mergeSpellings(mentioned, vertices.labels(), repairs)
                : mentioned;
        TimeColumn column = new TimeColumn(spellings, this::placeOf);
        double[] timeOfSpelling = groups
                ? IntStream.range(0, spellings.size()).asDoubleStream().toArray()
                : numeric ? column.ofNumbers(numbers.build().toArray()) : column.ofDates(options.dateOrder());
        double[] sorted = Arrays.stream(timeOfSpelling).sorted().toArray();
        times = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        requireDense(ids.size(), times.length);
        names = numberTimes(spellings, timeOfSpelling);
    }

    /** Returns the distinct texts of the times, and for now numbers each row's time by them. */
    private List<String> read(CellReader cells, Labels mentioned, Consumer<Row> onNewSpelling, Repairs repairs) {
        Map<String, Integer> spellings = new LinkedHashMap<>();
        Map<String, Integer> instruments = new HashMap<>();
        TableRows cursor = sheet.rows(layout.headed());
        for (int index = 0; cursor.next(); index++) {
            Row row = cursor.row();
            idOfRow[index] = mentioned.add(mentioned.code(row, layout.vertex()));
            if (layout.instrument() >= 0) {
                instrumentOfRow[index] =
                        instruments.computeIfAbsent(row.text(layout.instrument()), name -> instruments.size());
            }
            String text = layout.time().text(row);
            Integer known = spellings.get(text);
            timeOfRow[index] = known == null ? spellings.size() : known;
            if (known == null) {
                if (text.isEmpty()) {
                    throw row.error(sheet.describe(layout.time().first(), layout.headed()) + " must hold a "
                            + layout.time().noun() + ", but is empty. Fill it in or remove the row.");
                }
                onNewSpelling.accept(row);
                spellings.put(text, spellings.size());
            }
            if (spellings.size() > FEW_SPELLINGS) {
                requireDense(mentioned.size(), spellings.size());
            }
            valueOfRow[index] = cells.read(row, layout.value(), suppressed, index);
        }
        suppressed.report(repairs);
        cursor.reportSkipped(repairs);
        repairs.add(Repair.Kind.MISSING_VALUES, cells.missing(), "cell", "took {} as missing.");
        return List.copyOf(spellings.keySet());
    }

    /** Rows from several sources may spell one vertex in several ways, such as 007 and 7. The first stands for all. */
    private Labels mergeSpellings(Labels mentioned, Labels graph, Repairs repairs) {
        LooseIndex loose = new LooseIndex(graph);
        int[] firstOfVertex = new int[graph.size()];
        Arrays.fill(firstOfVertex, -1);
        Labels merged = new Labels();
        int[] mergedId = new int[mentioned.size()];
        List<String> respelled = new ArrayList<>();
        for (int id = 0; id < mergedId.length; id++) {
            int exact = graph.indexOf(mentioned, id);
            int vertex = exact >= 0 ? exact : loose.indexOf(mentioned.get(id));
            if (vertex >= 0 && firstOfVertex[vertex] >= 0) {
                mergedId[id] = firstOfVertex[vertex];
                respelled.add(mentioned.get(id));
            } else {
                mergedId[id] = merged.add(mentioned, id);
                if (vertex >= 0) {
                    firstOfVertex[vertex] = mergedId[id];
                }
            }
        }
        Arrays.setAll(idOfRow, row -> mergedId[idOfRow[row]]);
        repairs.add(
                Repair.Kind.RESPELLED_IDS,
                respelled.size(),
                "id",
                "took {} for an earlier one, despite leading zeros, letter case or punctuation: "
                        + Messages.examples(respelled) + ".");
        return merged;
    }

    private List<String> numberTimes(List<String> spellings, double[] timeOfSpelling) {
        int[] numbers = Arrays.stream(timeOfSpelling)
                .mapToInt(time -> Arrays.binarySearch(times, time))
                .toArray();
        Arrays.setAll(timeOfRow, row -> numbers[timeOfRow[row]]);
        String[] first = new String[times.length];
        for (int spelling = numbers.length - 1; spelling >= 0; spelling--) {
            first[numbers[spelling]] = spellings.get(spelling);
        }
        return List.of(first);
    }

    /** Readings that each have their own time would become a vast table of gaps, with nothing to fill them from. */
    private void requireDense(int vertexCount, int timeCount) {
        long pairs = (long) vertexCount * timeCount;
        long rows = idOfRow.length;
        boolean mostlyAlone = vertexCount > 4 && 3L * timeCount > 2 * rows;
        if (pairs > FEW_PAIRS && (pairs > MOST_PAIRS_PER_ROW * rows || mostlyAlone)) {
            if (layout.time().areGroups()) {
                throw Messages.error(
                        sheet.file(),
                        "few vertices share a group: its " + Messages.count(rows, "row") + " have "
                                + Messages.count(timeCount, "group") + ".",
                        remedy("Give {} columns such as age and sex.", IoSettings.STRATA));
            }
            throw Messages.error(
                    sheet.file(),
                    "few vertices share a time. Its " + Messages.count(rows, "row") + " have at least "
                            + Messages.count(vertexCount, "vertex") + " and " + Messages.count(timeCount, "time")
                            + ", which make "
                            + Messages.count(pairs, "pair") + ", most of them gaps. Round "
                            + sheet.describe(layout.time().first(), layout.headed())
                            + " to times that the vertices share, such as whole hours, or check that it holds the times.");
        }
    }

    private String placeOf(int spelling) {
        int row = IntStream.range(0, timeOfRow.length)
                .filter(index -> timeOfRow[index] == spelling)
                .findFirst()
                .orElseThrow();
        return sheet.file() + ", line " + sheet.lineOf(row, layout.headed()) + ", "
                + sheet.describe(layout.time().first(), layout.headed());
    }
}

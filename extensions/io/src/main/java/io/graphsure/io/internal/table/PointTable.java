package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.geometry.Metric;
import io.graphsure.io.internal.label.Key;
import io.graphsure.io.internal.label.Labels;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.Row;
import io.graphsure.io.internal.text.TableRows;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table of coordinates, with a row for each point. */
public final class PointTable {
    private static final int MOST_KEYS = 6;

    private final ScannedTable sheet;
    private final WideLayout layout;
    private final @Nullable Labels ids;
    private final int[] columns;
    private final double[][] axes;
    private final boolean geographic;
    private final boolean inOneCell;

    /** Reads the table. A missing coordinate is NaN. */
    public PointTable(
            ScannedTable sheet, @Nullable Vertices vertices, TableOptions options, Metric metric, Repairs repairs) {
        this.sheet = sheet;
        layout = withoutAxisAsId(new LayoutFinder(sheet, vertices, options, repairs).ofRows(), options);
        ids = WideSignals.idsOfRows(sheet, layout, options);
        List<String> names = sheet.names(layout.headed());
        columns = options.columns().isEmpty()
                ? Axes.find(sheet, layout, repairs)
                : ColumnNames.resolve(sheet.file(), names, options.columns(), IoSettings.COORDINATE_COLUMNS);
        String geometry = columns.length == 1 ? Axes.firstGeometry(sheet, columns[0], layout.headed()) : "";
        inOneCell = !geometry.isEmpty();
        if (columns.length == 0 || (metric == Metric.GREAT_CIRCLE && columns.length != 2 && !inOneCell)) {
            throw Messages.error(
                    sheet.file(),
                    "found " + Messages.count(columns.length, "column") + " of coordinates, but needs "
                            + (metric == Metric.GREAT_CIRCLE ? "2" : "at least 1")
                            + ".",
                    remedy("Name them with {}.", IoSettings.COORDINATE_COLUMNS));
        }
        if (columns.length == 2 && ColumnNames.LATITUDE.matches(names.get(columns[0]))) {
            int latitude = columns[0];
            columns[0] = columns[1];
            columns[1] = latitude;
        }
        geographic = metric == Metric.GREAT_CIRCLE
                || (metric == Metric.AUTO && PlaceCells.isInDegrees(geometry))
                || (metric == Metric.AUTO
                        && columns.length == 2
                        && ColumnNames.LONGITUDE.matches(names.get(columns[0]))
                        && ColumnNames.LATITUDE.matches(names.get(columns[1])));
        int dimension = geographic ? 2 : inOneCell ? Math.max(2, PlaceCells.point(geometry).length) : columns.length;
        axes = new double[dimension][sheet.rowCount(layout.headed())];
        readValues(options, repairs);
        if (inOneCell && metric == Metric.AUTO && !geographic) {
            reportIfDegrees(repairs);
        }
    }

    /** Coordinates that are whole numbers or text can look like ids. */
    private WideLayout withoutAxisAsId(WideLayout found, TableOptions options) {
        int id = found.labelColumn();
        List<String> names = sheet.names(found.headed());
        boolean axis = id >= 0
                && (id == ColumnNames.findAxis(names, "x")
                        || id == ColumnNames.findAxis(names, "y")
                        || Arrays.stream(Axes.byName(names)).anyMatch(column -> column == id));
        return axis && options.idColumn() == null ? new WideLayout(true, found.headed(), -1) : found;
    }

    private void readValues(TableOptions options, Repairs repairs) {
        CellReader cells = new CellReader(sheet, layout.headed(), columns, options, false);
        TableRows cursor = sheet.rows(layout.headed());
        for (int point = 0; cursor.next(); point++) {
            Row row = cursor.row();
            if (inOneCell) {
                readGeometry(row, point, options);
            }
            for (int axis = 0; !inOneCell && axis < axes.length; axis++) {
                axes[axis][point] = geographic
                        ? cells.readDegrees(row, columns[axis], axis == 0 ? "EW" : "NS")
                        : cells.read(row, columns[axis]);
            }
            if (geographic && (Math.abs(axes[0][point]) > 360 || Math.abs(axes[1][point]) > 90)) {
                throw row.error(
                        "longitude " + axes[0][point] + " and latitude " + axes[1][point]
                                + " are not a place in degrees.",
                        remedy("Check the columns, or use {}.", IoSettings.METRIC.with(Metric.EUCLIDEAN)));
            }
        }
        cursor.reportSkipped(repairs);
        cells.finish(repairs);
    }

    private void readGeometry(Row row, int point, TableOptions options) {
        String cell = row.text(columns[0]);
        double[] place = PlaceCells.point(cell);
        boolean absent = options.missing().matches(cell) || cell.endsWith(" EMPTY");
        if (place.length < axes.length && !absent) {
            throw row.error(
                    "the geometry " + Messages.quote(cell) + " is not a POINT (x y" + (axes.length > 2 ? " z)." : ")."),
                    remedy("Give each coordinate a column, and name those with {}.", IoSettings.COORDINATE_COLUMNS));
        }
        for (int axis = 0; axis < axes.length; axis++) {
            axes[axis][point] = absent ? Double.NaN : place[axis];
        }
    }

    /** A geometry seldom says what its numbers are. */
    private void reportIfDegrees(Repairs repairs) {
        if (Arrays.stream(axes[0]).noneMatch(x -> Math.abs(x) > 180)
                && Arrays.stream(axes[1]).noneMatch(y -> Math.abs(y) > 90)) {
            repairs.assume(
                    "took the geometries as points in a plane.",
                    remedy(
                            "If they are longitudes and latitudes, use {}.",
                            IoSettings.METRIC.with(Metric.GREAT_CIRCLE)));
        }
    }

    /**
     * Returns the ids, and the other columns by which a table may know the points: texts, and numbers named as ids or
     * in front.
     */
    public List<Key> keys() {
        List<String> names = sheet.names(layout.headed());
        IntPredicate isCode = column -> sheet.kind(column, layout.headed()) == Census.Kind.WHOLE_NUMBERS
                && !ColumnNames.INDEX.matches(names.get(column))
                && (column < 2 || ColumnNames.ID.matches(names.get(column)));
        Key.Collector others = new Key.Collector(
                names,
                IntStream.range(0, sheet.width())
                        .filter(isCode.or(column -> sheet.isText(column, layout.headed())))
                        .filter(column -> column != layout.labelColumn()
                                && Arrays.stream(columns).noneMatch(axis -> axis == column))
                        .limit(MOST_KEYS));
        for (TableRows cursor = sheet.rows(layout.headed()); !others.keys().isEmpty() && cursor.next(); ) {
            others.add(cursor.row()::text);
        }
        Stream<Key> own = Stream.ofNullable(ids).map(labels -> new Key(names.get(layout.labelColumn()), labels));
        return Stream.concat(own, others.keys().stream()).toList();
    }

    /** Returns each point's slide or sample, or null if there is only one. */
    public int @Nullable [] groups(@Nullable String given, Repairs repairs) {
        return PointGroups.find(
                sheet.file(),
                sheet.names(layout.headed()),
                column -> sheet.column(column, layout.headed(), axes[0].length),
                given,
                false,
                repairs);
    }

    /** Returns whether the points are all the spots of a slide, measured or not. */
    public boolean isSlide() {
        return SlidePositions.axes(sheet, layout.headed()).length > 0;
    }

    /** Refuses a point without a place. */
    public void requireComplete() {
        for (int axis = 0; axis < axes.length; axis++) {
            for (int point = 0; point < axes[axis].length; point++) {
                if (Double.isNaN(axes[axis][point])) {
                    throw Messages.error(
                            sheet.file(),
                            sheet.lineOf(point, layout.headed()),
                            sheet.describe(columns[inOneCell ? 0 : axis], layout.headed())
                                    + " has no value. Fill it in or remove the row.");
                }
            }
        }
    }

    /** Returns the points' ids, if the table has any. */
    public @Nullable Labels ids() {
        return ids;
    }

    /** Returns the points in the order of the rows. */
    public Coordinates coordinates() {
        return geographic ? Coordinates.geographic(axes[0], axes[1]) : Coordinates.cartesian(axes);
    }

    /** Returns the columns that were used, for people. */
    public String description() {
        return Arrays.stream(columns)
                        .limit(4)
                        .mapToObj(column -> sheet.describe(column, layout.headed()))
                        .collect(Collectors.joining(", "))
                + (columns.length > 4 ? " and " + (columns.length - 4) + " more" : "");
    }
}

package io.graphsure.io.internal.table;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import java.util.Arrays;
import java.util.List;

/** Finds the coordinates in a table of points. */
final class Axes {
    private static final int SAMPLE = 20;

    private Axes() {}

    /** Returns a column for each axis, or one column of geometries. */
    static int[] find(ScannedTable sheet, WideLayout layout, Repairs repairs) {
        List<String> names = sheet.names(layout.headed());
        int[] pixels = SlidePositions.axes(sheet, layout.headed());
        int[] named = pixels.length > 0 ? pixels : byName(names);
        if (named.length > 0) {
            return named;
        }
        for (int column = 0; column < sheet.width(); column++) {
            if (column != layout.labelColumn()
                    && !firstGeometry(sheet, column, layout.headed()).isEmpty()) {
                return new int[] {column};
            }
        }
        boolean hasLatitude = ColumnNames.LATITUDE.find(names) >= 0;
        if (hasLatitude || ColumnNames.LONGITUDE.find(names) >= 0) {
            throw Messages.error(
                    sheet.file(),
                    "there is a column of "
                            + (hasLatitude ? "latitudes, but none of longitudes" : "longitudes, but none of latitudes")
                            + ".",
                    remedy("Name the coordinates with {}.", IoSettings.COORDINATE_COLUMNS));
        }
        int[] numeric = SignalColumns.numeric(sheet, layout).stream().toArray();
        List<String> taken = Arrays.stream(numeric).mapToObj(names::get).toList();
        if (sheet.hasNames(layout.headed()) && mayHoldSignal(taken)) {
            repairs.assume(
                    "took every column of numbers as a coordinate: " + Messages.examples(taken) + ".",
                    remedy("If one is something else, use {}.", IoSettings.COORDINATE_COLUMNS));
        }
        return numeric;
    }

    /** Returns the columns that are named as coordinates, or none. */
    static int[] byName(List<String> names) {
        int longitude = ColumnNames.LONGITUDE.find(names);
        int latitude = ColumnNames.LATITUDE.find(names);
        if (longitude >= 0 && latitude >= 0) {
            return new int[] {longitude, latitude};
        }
        int x = ColumnNames.findAxis(names, "x");
        int y = ColumnNames.findAxis(names, "y");
        int z = ColumnNames.findAxis(names, "z");
        if (x >= 0 && y >= 0) {
            return z >= 0 && names.get(z).length() == names.get(x).length() ? new int[] {x, y, z} : new int[] {x, y};
        }
        int east = ColumnNames.findAxis(names, "easting");
        int north = ColumnNames.findAxis(names, "northing");
        return east >= 0 && north >= 0 ? new int[] {east, north} : new int[0];
    }

    /** A pair is likely a place, and so is a series such as PC1, PC2 and PC3. */
    private static boolean mayHoldSignal(List<String> names) {
        return names.size() == 1
                ? !names.get(0).equalsIgnoreCase("x")
                : names.size() > 2
                        && names.stream()
                                        .map(name -> name.replaceAll("\\d", ""))
                                        .distinct()
                                        .count()
                                > 1;
    }

    /** Returns the first geometry near the top of a column, or an empty text. */
    static String firstGeometry(ScannedTable sheet, int column, boolean headed) {
        return !sheet.isText(column, headed)
                ? ""
                : sheet.column(column, headed, SAMPLE).stream()
                        .filter(PlaceCells::isGeometry)
                        .findFirst()
                        .orElse("");
    }
}

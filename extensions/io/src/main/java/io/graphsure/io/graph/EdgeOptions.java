package io.graphsure.io.graph;

import io.graphsure.io.model.DecimalMark;
import io.graphsure.io.model.Match;
import io.graphsure.io.model.Orientation;
import io.graphsure.io.model.Repair;
import io.graphsure.io.model.Symmetrization;
import io.graphsure.io.table.TableOptions;
import io.graphsure.io.text.ColumnNames;
import io.graphsure.io.text.Messages;
import io.graphsure.io.text.MissingMarkers;
import io.graphsure.io.text.Repairs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about edges. A null or an empty list leaves the choice to the reader.
 *
 * @param distances whether the values are distances, to be turned into Gaussian weights
 * @param bandwidth the width of the Gaussian, or NaN for the mean distance
 */
public record EdgeOptions(
        @Nullable Boolean header,
        List<String> endColumns,
        @Nullable String weightColumn,
        boolean unweighted,
        boolean distances,
        double bandwidth,
        Symmetrization symmetrization,
        DecimalMark decimal) {
    /** Returns the options for reading a table of numbers that belongs to the graph. */
    TableOptions forMatrix() {
        return new TableOptions(
                Match.AUTO, Orientation.ROWS, header, null, List.of(), MissingMarkers.DEFAULT, decimal, "--graph-");
    }

    /** Warns when a value that is named like a distance is used as it stands. */
    void checkWeightName(String name, Repairs repairs) {
        if (!distances && ColumnNames.DISTANCE.matches(name)) {
            repairs.add(
                    Repair.Kind.DISTANCES_AS_WEIGHTS,
                    1,
                    "column",
                    "used {} named like a distance, " + Messages.quote(name)
                            + ", as weights, so far vertices count most."
                            + " Pass --distances to turn it into Gaussian weights, or --unweighted to ignore it.");
        }
    }
}

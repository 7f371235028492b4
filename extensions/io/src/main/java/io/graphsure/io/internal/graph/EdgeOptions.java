package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Symmetrization;
import io.graphsure.io.repair.Repair;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about edges. A null or an empty list leaves the choice to the reader.
 *
 * @param distances whether the values are distances, to be turned into Gaussian weights
 * @param bandwidth the width of the Gaussian, or NaN for the mean distance
 * @param symmetrizationSetting where the user can change the symmetrization
 */
public record EdgeOptions(
        Header header,
        List<String> endColumns,
        @Nullable String weightColumn,
        boolean unweighted,
        boolean distances,
        double bandwidth,
        Symmetrization symmetrization,
        IoSettings symmetrizationSetting,
        DecimalMark decimal) {
    /** What applies when the user said nothing. */
    public static final EdgeOptions DEFAULT = ofWeights(Symmetrization.MAX);

    /** Returns the options for weights that come from no file. */
    public static EdgeOptions ofWeights(Symmetrization rule) {
        return new EdgeOptions(
                Header.AUTO,
                List.of(),
                null,
                false,
                false,
                Double.NaN,
                rule,
                IoSettings.JGRAPHT_SYMMETRIZE,
                DecimalMark.AUTO);
    }

    /** Returns the options for distances that come from no file. */
    public static EdgeOptions ofDistances(boolean unweighted, double bandwidth, Symmetrization rule) {
        return new EdgeOptions(
                Header.AUTO,
                List.of(),
                null,
                unweighted,
                true,
                bandwidth,
                rule,
                IoSettings.NEIGHBOR_SYMMETRIZE,
                DecimalMark.AUTO);
    }

    /** Returns the options for reading a table of numbers that belongs to the graph. */
    public TableOptions forMatrix() {
        return TableOptions.ofGraph(Match.AUTO, header, null, List.of(), decimal);
    }

    /** Warns when a value that is named like a distance is used as it stands. */
    void checkWeightName(String name, Repairs repairs) {
        if (!distances && ColumnNames.DISTANCE.matches(name)) {
            repairs.add(
                    Repair.Kind.DISTANCES_AS_WEIGHTS,
                    1,
                    "column",
                    "used {} named like a distance, " + Messages.quote(name)
                            + ", as weights, so far vertices count most.",
                    remedy(
                            "Use {} to turn it into Gaussian weights, or {} to ignore it.",
                            IoSettings.DISTANCES.with(true),
                            IoSettings.UNWEIGHTED.with(true)));
        }
    }
}

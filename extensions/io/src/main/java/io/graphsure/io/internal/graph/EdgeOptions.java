package io.graphsure.io.internal.graph;

import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Match;
import io.graphsure.io.option.Symmetrization;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user said about edges. A null or an empty list leaves the choice to the reader.
 *
 * @param bandwidth the width of the Gaussian that turns distances into weights, or NaN to find it
 * @param symmetrizationSetting where the user can change the symmetrization
 */
public record EdgeOptions(
        Header header,
        List<String> endColumns,
        @Nullable String weightColumn,
        boolean unweighted,
        EdgeValues values,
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
                EdgeValues.WEIGHTS,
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
                EdgeValues.NEAR_DISTANCES,
                bandwidth,
                rule,
                IoSettings.NEIGHBOR_SYMMETRIZE,
                DecimalMark.AUTO);
    }

    /** Returns the options for reading a table of numbers that belongs to the graph. */
    public TableOptions forMatrix() {
        return TableOptions.ofGraph(Match.AUTO, header, null, List.of(), decimal);
    }

    /** Returns whether the values are known to be distances. */
    boolean distances() {
        return values == EdgeValues.DISTANCES || values == EdgeValues.NEAR_DISTANCES;
    }
}

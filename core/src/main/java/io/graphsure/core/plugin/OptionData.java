package io.graphsure.core.plugin;

import io.graphsure.core.exception.InvalidInputException;
import java.util.List;

/**
 * Supplies the data that an option names, in the graph's vertex order. On the command line the names are files, joined
 * to the graph on their ids. By default each method refuses. Plug-ins do not change the arrays, and copy what they
 * keep.
 */
public interface OptionData {
    /** Supplies nothing. */
    OptionData NONE = new OptionData() {};

    /** Returns one or more signals, each with a value for every vertex. */
    default List<double[]> signals(String name) {
        throw unavailable(name);
    }

    /** Returns a number for every vertex, which is equal for the vertices of one group. */
    default int[] labels(String name) {
        throw unavailable(name);
    }

    /** Returns a square matrix with a row for every vertex. */
    default double[][] matrix(String name) {
        throw unavailable(name);
    }

    private static InvalidInputException unavailable(String name) {
        return new InvalidInputException("No data is known as \"" + name
                + "\". Supply it through Plugins.withData, or build the plug-in from arrays and pass the instance.");
    }
}

package io.graphsure.report.internal.content;

import java.util.List;

/**
 * Results at places that have no readings.
 *
 * @param axes the x and y of the places
 * @param signals those that the page has room for
 * @param offered how many signals the report was given
 */
public record Predictions(List<double[]> axes, List<ShownSignal> signals, int offered) {}

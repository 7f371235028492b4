package io.graphsure.report.internal.content;

/**
 * A signal with its place in the table.
 *
 * @param index how many signals came before it
 * @param time when it was measured or, if that is not known, the index
 */
public record Column(int index, double time, ShownSignal signal) {}

package io.graphsure.report.internal.content;

import java.util.List;

/**
 * What was wrong with the readings of all signals.
 *
 * @param listed the readings that were set aside, or the first of them if they are very many
 * @param setAside how many there were
 * @param health one for each vertex, or none if the signals are too few to judge a vertex by
 */
public record Faults(List<BadReading> listed, long setAside, List<VertexHealth> health) {}

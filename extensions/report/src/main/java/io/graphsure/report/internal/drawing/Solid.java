package io.graphsure.report.internal.drawing;

import java.util.List;

/**
 * A graph in space, as a page needs it for turning.
 *
 * @param shapes the vertices to the right, upwards and towards the viewer: as given and then, if denoised, as they
 *     became
 * @param triangles three vertices for each face, or none if the graph is no surface
 */
@SuppressWarnings("ArrayRecordComponent")
public record Solid(List<List<double[]>> shapes, int[] triangles) {}

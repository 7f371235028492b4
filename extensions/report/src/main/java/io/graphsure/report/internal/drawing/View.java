package io.graphsure.report.internal.drawing;

/**
 * A drawing's pixels, row by row.
 *
 * @param marks each pixel's mark, or {@link Drawing#BACKGROUND}
 * @param light each pixel's brightness, from 0 to 255
 */
@SuppressWarnings("ArrayRecordComponent")
public record View(int[] marks, byte[] light) {}

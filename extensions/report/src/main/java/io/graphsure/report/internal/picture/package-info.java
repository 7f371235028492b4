/** Writes the three panels as a PNG or an SVG. */
@NullMarked
package io.graphsure.report.internal.picture;

import org.jspecify.annotations.NullMarked;

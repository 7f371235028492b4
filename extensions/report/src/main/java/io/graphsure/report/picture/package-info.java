/** Writes the three panels as a PNG or an SVG. */
@NullMarked
package io.graphsure.report.picture;

import org.jspecify.annotations.NullMarked;

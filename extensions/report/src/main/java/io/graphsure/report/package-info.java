/** Shows denoised signals as a self-contained HTML page, a PNG or an SVG. */
@NullMarked
package io.graphsure.report;

import org.jspecify.annotations.NullMarked;

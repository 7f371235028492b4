/**
 * Shows denoised signals as a self-contained HTML page, a PNG or an SVG. Start with
 * {@link io.graphsure.report.Report#builder}.
 */
@NullMarked
package io.graphsure.report;

import org.jspecify.annotations.NullMarked;

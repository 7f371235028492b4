/** Writes the HTML page. */
@NullMarked
package io.graphsure.report.page;

import org.jspecify.annotations.NullMarked;

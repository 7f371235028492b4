/** Writes the HTML page. */
@NullMarked
package io.graphsure.report.internal.page;

import org.jspecify.annotations.NullMarked;

/** Decides which vertex each pixel shows, and in what colour. */
@NullMarked
package io.graphsure.report.internal.drawing;

import org.jspecify.annotations.NullMarked;

/** Weighs the gap fillers on hidden cells, and finds the error of a fill. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.method.fill;

import org.jspecify.annotations.NullMarked;

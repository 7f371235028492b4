/** Finds reasons to doubt a result. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.warning;

import org.jspecify.annotations.NullMarked;

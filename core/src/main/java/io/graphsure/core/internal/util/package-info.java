/** Small helpers. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.util;

import org.jspecify.annotations.NullMarked;

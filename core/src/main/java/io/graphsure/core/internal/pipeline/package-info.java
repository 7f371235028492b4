/** The one way from readings to results. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.pipeline;

import org.jspecify.annotations.NullMarked;

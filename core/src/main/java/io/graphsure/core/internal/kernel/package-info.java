/** The innermost loops. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.kernel;

import org.jspecify.annotations.NullMarked;

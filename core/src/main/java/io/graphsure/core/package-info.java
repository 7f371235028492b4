/** The denoiser and its results. Start at {@link io.graphsure.core.Denoiser}. */
@NullMarked
package io.graphsure.core;

import org.jspecify.annotations.NullMarked;

/** Limits that the frames and their providers share. Not part of the API. */
@NullMarked
package io.graphsure.frames.internal;

import org.jspecify.annotations.NullMarked;

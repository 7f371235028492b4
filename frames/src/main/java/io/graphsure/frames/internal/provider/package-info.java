/** Gives the frames their names and options. Not part of the API. */
@NullMarked
package io.graphsure.frames.internal.provider;

import org.jspecify.annotations.NullMarked;

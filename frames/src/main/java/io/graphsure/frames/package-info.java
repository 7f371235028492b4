/** Tight frames on graphs. {@link io.graphsure.frames.Frames} builds them from Java values. */
@NullMarked
package io.graphsure.frames;

import org.jspecify.annotations.NullMarked;

/** Bytes to lines, cells and numbers, and back, with no object per cell. */
@NullMarked
package io.graphsure.io.internal.text;

import org.jspecify.annotations.NullMarked;

/** Bytes to lines, cells and numbers, and back, with no object per cell. Internal. */
@NullMarked
package io.graphsure.io.text;

import org.jspecify.annotations.NullMarked;

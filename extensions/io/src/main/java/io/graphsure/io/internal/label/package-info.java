/** Vertex ids, and the matching of one file's ids to another's. */
@NullMarked
package io.graphsure.io.internal.label;

import org.jspecify.annotations.NullMarked;

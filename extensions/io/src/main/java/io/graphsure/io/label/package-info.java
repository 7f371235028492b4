/** Vertex ids, and the matching of one file's ids to another's. Internal. */
@NullMarked
package io.graphsure.io.label;

import org.jspecify.annotations.NullMarked;

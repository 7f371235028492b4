/** The parsers of mesh files, which remember where each coordinate stands. Internal. */
@NullMarked
package io.graphsure.io.mesh;

import org.jspecify.annotations.NullMarked;

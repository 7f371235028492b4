/** The parsers of mesh files, which remember where each coordinate stands. */
@NullMarked
package io.graphsure.io.internal.mesh;

import org.jspecify.annotations.NullMarked;

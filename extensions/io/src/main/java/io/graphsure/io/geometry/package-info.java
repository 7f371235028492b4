/** Where vertices lie, and how the distance between them is measured. */
@NullMarked
package io.graphsure.io.geometry;

import org.jspecify.annotations.NullMarked;

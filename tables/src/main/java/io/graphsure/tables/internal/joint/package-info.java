/** Denoises all the columns of a table together. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.joint;

import org.jspecify.annotations.NullMarked;

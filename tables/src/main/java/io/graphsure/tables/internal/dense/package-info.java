/**
 * Arithmetic on small dense matrices, which are arrays of rows. Shared with graphsure-tables, but not part of the API.
 */
@NullMarked
package io.graphsure.tables.internal.dense;

import org.jspecify.annotations.NullMarked;

/** Fills a table's gaps from time, neighbours and related vertices. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.gap;

import org.jspecify.annotations.NullMarked;

/** The table estimators, which shrink one tile at a time. Not part of the API. */
@NullMarked
package io.graphsure.tables.internal.shrink;

import org.jspecify.annotations.NullMarked;

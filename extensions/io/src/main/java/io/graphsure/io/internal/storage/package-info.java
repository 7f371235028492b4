/** Bytes and values that are kept in memory or in temporary files. */
@NullMarked
package io.graphsure.io.internal.storage;

import org.jspecify.annotations.NullMarked;

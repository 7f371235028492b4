/** What a plug-in adds to a model of live data. */
@NullMarked
package io.graphsure.tables.spi;

import org.jspecify.annotations.NullMarked;

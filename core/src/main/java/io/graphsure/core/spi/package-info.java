/** The four interfaces that plug-ins implement, and what they are given. */
@NullMarked
package io.graphsure.core.spi;

import org.jspecify.annotations.NullMarked;

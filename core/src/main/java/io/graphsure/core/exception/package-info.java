/** The two ways in which work fails: bad input, and a plug-in that breaks its contract. */
@NullMarked
package io.graphsure.core.exception;

import org.jspecify.annotations.NullMarked;

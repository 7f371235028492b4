/** The frames and rules as an estimator of one signal, with its intervals and warnings. Not part of the API. */
@NullMarked
package io.graphsure.core.internal.method.signal;

import org.jspecify.annotations.NullMarked;

/** GraphSURE in an application that is wired with Guice. */
@NullMarked
package io.graphsure.guice;

import org.jspecify.annotations.NullMarked;

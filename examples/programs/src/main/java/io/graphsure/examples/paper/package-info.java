/** The experiments of de Loynes, Navarro and Olivier, beside their published figures. */
@NullMarked
package io.graphsure.examples.paper;

import org.jspecify.annotations.NullMarked;

/** Contracts for plug-ins. Extend one in your tests and override its one abstract method. */
@NullMarked
package io.graphsure.testkit;

import org.jspecify.annotations.NullMarked;

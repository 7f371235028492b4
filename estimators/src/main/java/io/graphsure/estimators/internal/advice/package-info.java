/**
 * The advisors that recognise what a table holds. They decide from the values, and a header only supports the decision.
 */
@NullMarked
package io.graphsure.estimators.internal.advice;

import org.jspecify.annotations.NullMarked;

/** The job for {@code spark-submit}. */
@NullMarked
package io.graphsure.spark.job;

import org.jspecify.annotations.NullMarked;

/** Denoising on Apache Spark, with DataFrames in and out. Start at {@link io.graphsure.spark.SparkDenoiser}. */
@NullMarked
package io.graphsure.spark;

import org.jspecify.annotations.NullMarked;

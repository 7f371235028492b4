package io.graphsure.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Denoised signals, held in the executors' memory and on their disks until this is closed. */
public final class SparkResult implements AutoCloseable {
    private final Dataset<Row> values;
    private final Dataset<Row> summary;
    private final Runnable release;

    SparkResult(Dataset<Row> values, Dataset<Row> summary, Runnable release) {
        this.values = values;
        this.summary = summary;
        this.release = release;
    }

    /**
     * Returns a row of {@code signal}, {@code vertex} and {@code value} for every signal and vertex, in no order. The
     * value is null only where a missing one was not filled.
     */
    public Dataset<Row> values() {
        return values;
    }

    /**
     * Returns a row for each signal: {@code signal}, {@code sigma}, {@code estimated_rmse} (null if there is no
     * estimate), {@code missing} (a count) and {@code warnings} (an array of sentences).
     */
    public Dataset<Row> summary() {
        return summary;
    }

    /** Frees the storage. The two tables must not be used afterwards. */
    @Override
    public void close() {
        release.run();
    }
}

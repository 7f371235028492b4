package io.graphsure.spark.job;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.spark.SparkResult;
import java.io.IOException;
import java.util.UUID;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** A folder of results that appears whole or not at all: it is written beside its place, and then renamed. */
final class OutputFolder {
    private final FileSystem files;
    private final Path target;

    OutputFolder(SparkSession spark, String path) throws IOException {
        files = new Path(path).getFileSystem(spark.sparkContext().hadoopConfiguration());
        target = files.makeQualified(new Path(path));
        requireAbsent();
    }

    void write(SparkResult result, TableFormat format) throws IOException {
        Path staging = target.suffix(".incomplete-" + UUID.randomUUID());
        try {
            format.write(result.values(), new Path(staging, "values").toString());
            format.write(result.summary(), new Path(staging, "summary").toString());
            requireAbsent();
            if (!files.rename(staging, target)) {
                throw new IOException("The results could not be moved to " + target + ".");
            }
        } finally {
            files.delete(staging, true);
        }
    }

    private void requireAbsent() throws IOException {
        if (files.exists(target)) {
            throw new InvalidInputException("The output " + target + " exists already. Remove it, or name another.");
        }
    }
}

package io.graphsure.spark.job;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import org.apache.spark.sql.SparkSession;

/** The main class for {@code spark-submit}. {@code --help} lists its flags. */
public final class DenoiseJob {
    private DenoiseJob() {}

    /** Runs the job. The exit status is 2 for bad input, and 1 for any other failure. */
    public static void main(String[] args) {
        int status = JobCommand.run(new PrintWriter(System.err, true, Charset.defaultCharset()), args);
        SparkSession.getDefaultSession().foreach(session -> {
            session.stop();
            return session;
        });
        // YARN takes any call of exit in the driver for a failure.
        if (status != 0) {
            System.exit(status);
        }
    }
}

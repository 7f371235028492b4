package io.graphsure.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Coefficients that release 1.0.0 wrote, and 1.1.0 byte for byte, still give their signal back. Never write these files
 * again.
 */
class StoredFilesTest extends CommandTest {
    @ParameterizedTest
    @CsvSource({
        "sgwt, exact, 1e-9",
        "meyer, exact, 1e-9",
        "itersine, exact, 1e-9",
        "spectrum-adapted, exact, 1e-9",
        "scales, exact, 1e-9",
        "tree-haar, exact, 1e-9",
        "spectrum-adapted, chebyshev, 0.02",
        "scales, chebyshev, 0.02"
    })
    void storedCoefficientsInvert(String frame, String engine, double tolerance) throws IOException {
        write("edges.csv", stored("edges.csv"));
        write("stored.csv", stored(frame + "-" + engine + ".csv"));

        Run back = succeed(
                "transform --graph ~edges.csv --signal ~stored.csv --inverse --frame " + frame + " --engine " + engine);

        assertThat(Vectors.largestDifference(back.column(1), column(stored("signal.csv"), 1)))
                .isLessThan(tolerance);
    }

    private static String stored(String name) throws IOException {
        try (InputStream in = StoredFilesTest.class.getResourceAsStream("/stored-1.0.0/" + name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}

package io.graphsure.spark;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.fixtures.Snippets;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final String GIVEN =
            "import io.graphsure.spark.*; import org.apache.spark.sql.*; class Snippet { Dataset<Row> edges, signals;";

    @ParameterizedTest
    @ValueSource(strings = {"../../docs/spark.md", "src/main/java/io/graphsure/spark/SparkDenoiser.java"})
    void everySnippetCompiles(Path file, @TempDir Path classes) throws IOException {
        assertThat(Snippets.in(file))
                .isNotEmpty()
                .allSatisfy(snippet ->
                        assertThat(Snippets.complaints(snippet, GIVEN, classes)).isEmpty());
    }
}

package io.graphsure.spark.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts depend on these flags. A line may be added; removing or changing one breaks the promise. */
class ReleasedFlagsTest {
    private static final String RELEASED = """
            --candidate string[]
            --clip string
            --counts boolean
            --effort [low, normal, high]
            --engine [auto, exact, chebyshev]
            --family string
            --format [parquet, csv]
            --frame string
            --graph string required
            --halo int
            --help boolean
            --huge-graph boolean
            --keep-missing boolean
            --laplacian [combinatorial, normalized]
            --no-counts boolean
            --noise string
            --order int
            --out string required
            --partitions int
            --rule string
            --scaling [scaled, uniform]
            --seed long
            --sigma string
            --signal string required
            --thresholds [level, global]
            """;

    @Test
    void theFlagsAreThoseThatWereReleased() {
        assertThat(JobCommand.parser().getCommandSpec().options().stream().map(ReleasedFlagsTest::describe))
                .containsExactlyInAnyOrderElementsOf(RELEASED.lines().toList());
    }

    private static String describe(OptionSpec option) {
        Class<?> type = option.type();
        String values = type.isEnum()
                ? Arrays.toString(type.getEnumConstants())
                : type.getSimpleName().replace("Integer", "int");
        return String.join(" ", option.names()) + " " + values.toLowerCase(Locale.ROOT)
                + (option.required() ? " required" : "");
    }
}

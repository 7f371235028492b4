package io.graphsure.consumer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Each Java block of the guide follows a link to a file that the build compiles, and is a run of that file's lines. */
class GuideTest {
    private static final Path GUIDE = Path.of("..", "docs", "plugins.md");
    private static final Pattern BLOCK =
            Pattern.compile("\\]\\(([^)]+/src/[^)]+\\.java)\\):\n\n```java\n(.*?)```", Pattern.DOTALL);

    @Test
    void everyJavaBlockIsCompiledSource() throws IOException {
        String guide = String.join("\n", Files.readAllLines(GUIDE));
        List<MatchResult> blocks = BLOCK.matcher(guide).results().toList();
        assertThat(blocks).isNotEmpty().hasSize((int)
                guide.lines().filter("```java"::equals).count());
        for (MatchResult block : blocks) {
            assertThat(unindented(Files.readString(GUIDE.resolveSibling(block.group(1)))))
                    .as(block.group(1))
                    .contains(unindented(block.group(2)));
        }
    }

    private static String unindented(String code) {
        return code.lines().map(String::strip).collect(Collectors.joining("\n", "\n", "\n"));
    }
}

package io.graphsure.report;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.plan.Plan;
import io.graphsure.fixtures.TestGraphs;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small report whose every piece of text tries to be markup. */
final class Samples {
    static final String HOSTILE = "</script><img src=x onerror=\"document.title='hacked'\"><!--]]>&amp;é😀";
    static final Denoiser DENOISER =
            Denoiser.builder(TestGraphs.ring(5)).rule("soft").sigma(2).build();
    static final double[] FIRST = {10, 20, 30, 40, 50};
    static final double[] SECOND = {-5, -4, Double.NaN, -2, -1};

    private Samples() {}

    /** Four vertices lie at the corners of a square, and vertex 2 in its middle. */
    static ReportBuilder square() {
        return Report.builder(DENOISER)
                .labels(List.of("south-west", "south-east", HOSTILE, "two\nlines\u0000", "north-west"))
                .coordinates(new double[] {0, 2, 1, 2, 0}, new double[] {0, 0, 1, 2, 2})
                .warnings(List.of(HOSTILE))
                .command(HOSTILE)
                .add(HOSTILE, FIRST, DENOISER.denoise(FIRST))
                .add("second", SECOND, DENOISER.denoise(SECOND));
    }

    static DenoiseResult result(Estimate estimate) {
        return DenoiseResult.of(estimate, Plan.EMPTY, Wording.JAVA);
    }

    /** Writes a new page into a folder. */
    static Path page(Path folder, ReportBuilder builder) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "report", ".html"), html(builder));
    }

    static String html(ReportBuilder builder) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        builder.build().writeHtml(out);
        return out.toString(StandardCharsets.UTF_8);
    }

    /** Writes the PNG to standard output, for a test that needs a JVM of its own. */
    public static void main(String[] args) throws IOException {
        square().build().writePng(System.out);
        System.out.flush();
    }
}

package io.graphsure.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.graphsure.core.Denoiser;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.Laplacian;
import io.graphsure.core.spectral.EngineKind;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.Scaling;
import io.graphsure.core.spi.ThresholdScope;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DenoiseTest extends CommandTest {
    private final Graph grid = TestGraphs.grid(SIDE);

    @Test
    void theDefaultRemovesNoiseAndGivesAnAccount() throws IOException {
        Run run = succeed(DENOISE + " --out ~out.csv --summary ~summary.json");

        assertThat(run.out()).isEmpty();
        assertThat(run.err()).contains("Engine: exact", "automatic mixture");
        assertThat(Vectors.snr(truth, column(read("out.csv"), 1))).isGreaterThan(Vectors.snr(truth, noisy) + 2);
        Map<String, String> summary = json("summary.json");
        assertThat(summary)
                .containsAllEntriesOf(Map.of(
                        "/formatVersion",
                        "1",
                        "/engine",
                        "exact",
                        "/vertices",
                        "64",
                        "/edges",
                        "112",
                        "/components",
                        "1",
                        "/provenance/method",
                        "automatic",
                        "/signals/0/name",
                        "y"))
                .containsKey("/signals/0/estimatedRmse");
        assertThat(summary.get("/signals/0/sigmaSource")).startsWith("robust");
        assertThat(Double.parseDouble(summary.get("/signals/0/sigma"))).isCloseTo(SIGMA, withinPercentage(40));
        assertThat(summary.keySet().stream()
                        .filter(key -> key.endsWith("/weight"))
                        .mapToDouble(key -> Double.parseDouble(summary.get(key)))
                        .sum())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void flagsMeanWhatTheBuildersSettingsDoUnderAnyLocale() {
        SpectralEngine engine = SpectralEngine.builder(grid)
                .laplacian(Laplacian.NORMALIZED)
                .engineKind(EngineKind.CHEBYSHEV)
                .order(20)
                .effort(Effort.LOW)
                .seed(7)
                .build();
        double[] expected = Denoiser.builder(engine)
                .frame("meyer:bands=3")
                .rule("soft")
                .addCandidate("tree-haar", "james-stein")
                .thresholdScope(ThresholdScope.GLOBAL)
                .scaling(Scaling.UNIFORM)
                .noise("neighbor:alpha=0.1")
                .sigma(0.25)
                .clip(-0.01, 2)
                .build()
                .denoise(noisy)
                .values();
        Locale usual = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            Run run = succeed(DENOISE + " --laplacian normalized --engine chebyshev --order 20 --effort low --seed 7"
                    + " --frame meyer:bands=3 --rule soft --candidate tree-haar james-stein --thresholds global"
                    + " --scaling uniform --noise neighbor:alpha=0.1 --sigma 0.25 --clip -0.01,2 --threads 1");

            assertThat(run.column(1)).containsExactly(expected);
            assertThat(run.err()).contains("chebyshev (order 20, ", " kernel), 1 thread");
        } finally {
            Locale.setDefault(usual);
        }
    }

    @Test
    void clipsAtOneEnd() {
        assertThat(Arrays.stream(succeed(DENOISE + " --clip 1,").column(1)).min())
                .hasValue(1);
        assertThat(Arrays.stream(succeed(DENOISE + " --clip ,1").column(1)).max())
                .hasValue(1);
    }

    @Test
    void theChosenThresholdIsTheLowestPointOfItsCurve() throws IOException {
        succeed(DENOISE + " --rule soft --thresholds global --sigma 0.2 --summary ~s.json --curves ~curves.csv");

        Map<String, String> summary = json("s.json");
        String threshold = summary.get("/signals/0/candidates/0/thresholds/0/value");
        double sure = Double.parseDouble(summary.get("/signals/0/candidates/0/thresholds/0/sure"));
        assertThat(summary).containsEntry("/signals/0/sigmaSource", "given");
        assertThat(read("curves.csv").lines().filter(line -> line.endsWith(",1")))
                .singleElement()
                .asString()
                .startsWith("y,all," + threshold + ",");
        assertThat(Arrays.stream(column(read("curves.csv"), 3)).min().orElseThrow())
                .isCloseTo(sure, within(1e-9));
    }

    @Test
    void theSettingsInASummaryRepeatItsRun() throws IOException {
        String first =
                succeed(DENOISE + " --rule soft --clip 0, --summary ~s.json").out();

        Map<String, String> summary = json("s.json");
        StringBuilder again = new StringBuilder(DENOISE);
        for (String key : List.of("frame", "rule", "sigma", "noise", "clip", "engine", "seed")) {
            again.append(" --" + key + "=" + summary.get("/provenance/" + key));
        }
        assertThat(succeed(again.toString()).out()).isEqualTo(first);
    }

    @Test
    void aTruthGivesTheOracle() {
        double[] expected = Denoiser.builder(grid)
                .rule("soft")
                .sigma(SIGMA)
                .build()
                .denoiseWithOracle(noisy, truth)
                .values();

        assertThat(succeed(DENOISE + " --rule soft --sigma 0.2 --truth ~truth.csv")
                        .column(1))
                .containsExactly(expected);
    }

    @Test
    void filesInSpecsAreJoinedById() throws IOException {
        writeTable("sd.csv", "sd", v -> 0.5 + v / 16.0);
        writeTable("groups.csv", "group", v -> "row " + v / SIDE);
        String flags = " --sigma 0.1 --noise deviations:file=~sd.csv --frame signal-adapted:training=~truth.csv,bands=3"
                + " --rule block:partition=~groups.csv";
        String inOrder = succeed(DENOISE + flags).out();
        for (String name : List.of("sd.csv", "groups.csv", "truth.csv")) {
            List<String> lines = new ArrayList<>(read(name).lines().toList());
            Collections.shuffle(lines.subList(1, lines.size()), new Random(1));
            write(name, String.join("\n", lines));
        }

        assertThat(succeed(DENOISE + flags).column(1)).containsExactly(column(inOrder, 1), within(1e-12));
    }

    @Test
    void aDiagonalCovarianceEqualsItsDeviations() throws IOException {
        writeTable("sd.csv", "sd", v -> 0.5 + v % 3);
        writeTable(
                "gamma.csv",
                IntStream.range(0, SIZE).mapToObj(v -> "v" + v).collect(Collectors.joining(",")),
                v -> "0,".repeat(v) + Math.pow(0.5 + v % 3, 2) + ",0".repeat(SIZE - 1 - v));
        String command = DENOISE + " --rule soft --sigma 0.1 --noise ";

        assertThat(succeed(command + "covariance:file=~gamma.csv").column(1))
                .containsExactly(succeed(command + "deviations:file=~sd.csv").column(1), within(1e-9));
    }

    @Test
    void deviationsMustCoverEveryVertex() throws IOException {
        writeTable("sd.csv", "sd", v -> v == 9 ? "NA" : 1.5);

        assertThat(fail(2, DENOISE + " --noise deviations:file=~sd.csv")).contains("sd.csv", "\"v9\"", "missing");
    }

    @Test
    void missingValuesAreFilledOrKept() throws IOException {
        writeTable("noisy.csv", "y", v -> v == 14 ? "-999" : noisy[v]);

        assertThat(succeed(DENOISE + " --missing -999").column(1)[14]).isCloseTo(2, within(0.3));
        assertThat(succeed(DENOISE + " --missing -999 --keep-missing").out()).contains("\nv14,-999\n");
    }

    @Test
    void theTableComesBackInItsOwnForm() throws IOException {
        write("edges.csv", "1001 Zürich\nZürich =1+1\n");
        write("noisy.csv", "id;note;y\n=1+1;a;1,5\nZürich;b;2,5\nalone;c;7,5\n01001;d;3,5\n");

        Run run = succeed(DENOISE + " --sigma 0 --quiet");

        assertThat(run.out()).isEqualTo("id;note;y\n'=1+1;a;1,5\nZürich;b;2,5\nalone;c;7,5\n01001;d;3,5\n");
        assertThat(run.err().lines())
                .allMatch(line -> line.startsWith("warning: "))
                .anyMatch(line -> line.contains("alone"));
        assertThat(succeed(DENOISE + " --sigma 0 --no-formula-guard").out()).isEqualTo(read("noisy.csv"));
    }

    @Test
    void nothingCrossesBetweenComponents() throws IOException {
        write("edges.csv", "0,1\n2,3\n");
        write("noisy.csv", "id,y\n0,0\n1,0\n2,100\n3,100\n");

        Run run = succeed(DENOISE);

        assertThat(run.column(1)).containsExactly(new double[] {0, 0, 100, 100}, within(1e-9));
        assertThat(run.err()).contains("too few vertices", "--sigma");
    }

    @Test
    void aSharedWarningIsGivenOnce() throws IOException {
        write("edges.csv", "a,b\nb,c\nc,d\nd,e\n");
        write("noisy.csv", "id,p,q,r\na,1.5,2,3\nb,2,1.5,5\nc,4,4,4.5\nd,3,9,1\ne,1,1,2\n");
        Run run = succeed(DENOISE + " --summary ~s.json");

        assertThat(run.err()).containsOnlyOnce("too few vertices");
        assertThat(json("s.json").get("/warnings/0")).contains("too few vertices");
        assertThat(json("s.json").get("/signals/2/warnings/0")).contains("too few vertices");
    }

    @Test
    void manySignalsKeepTheirOrder() throws IOException {
        int count = 300;
        writeTable(
                "noisy.csv",
                IntStream.range(0, count).mapToObj(i -> "s" + i).collect(Collectors.joining(",")),
                v -> IntStream.range(0, count)
                        .mapToObj(i -> "" + (noisy[v] + 10 * i))
                        .collect(Collectors.joining(",")));

        Run run = succeed(DENOISE + " --rule soft --sigma 0.2 --summary ~s.json");

        for (int i = 0; i < count; i += 23) {
            assertThat(Arrays.stream(run.column(i + 1)).average().orElseThrow()).isCloseTo(1 + 10 * i, within(0.2));
        }
        assertThat(json("s.json")).containsEntry("/signals/299/name", "s299");
    }
}

package io.graphsure.integration.trust;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.fixtures.PaperData;
import io.graphsure.fixtures.SharedData;
import io.graphsure.fixtures.TestGraphs;
import io.graphsure.fixtures.Vectors;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Each warning comes far more often with its fault than without. This prints the rates that the manual gives. */
@Tag("slow")
class WarningRatesTest {
    private static final double POOR_SIGMA = 1.2;
    private static final int DRAWS = 5;
    private static final String ROUGH = "rough-signal";
    private static final String LITTLE = "graph-explains-little";
    private static final String FAR_OUT = "gross-error";

    private final List<DenoiseResult> good = new ArrayList<>();
    private final List<DenoiseResult> poor = new ArrayList<>();
    private final List<DenoiseResult> shuffled = new ArrayList<>();
    private final List<DenoiseResult> spoilt = new ArrayList<>();

    @Test
    void warningsTellAFaultFromAGoodResult() throws IOException {
        addPaperCases();
        addMeasured("maps");
        addMeasured("time");
        for (List<DenoiseResult> results : List.of(good, poor, shuffled, spoilt)) {
            System.out.printf(
                    Locale.ROOT,
                    "%d results: rough %.2f, little %.2f, far out %.2f%n",
                    results.size(),
                    rate(results, ROUGH),
                    rate(results, LITTLE),
                    rate(results, FAR_OUT));
        }

        assertThat(rate(poor, ROUGH)).isGreaterThan(Math.max(0.5, 2 * rate(good, ROUGH)));
        assertThat(rate(shuffled, LITTLE)).isGreaterThan(Math.max(0.4, 4 * rate(good, LITTLE)));
        assertThat(rate(spoilt, FAR_OUT)).isGreaterThan(Math.max(0.5, 2 * rate(good, FAR_OUT)));
    }

    private void addPaperCases() {
        Map<String, Denoiser> denoisers = new HashMap<>();
        for (Map<String, String> row : PaperData.rows("paper/cases.csv")) {
            Denoiser denoiser = denoisers.computeIfAbsent(
                    row.get("graph"),
                    name -> Denoiser.builder(PaperData.graph(name)).build());
            add(
                    denoiser.denoise(PaperData.signals(row.get("graph"), row.get("signals"))
                            .get(0)),
                    PaperData.number(row, "sigma"));
        }
    }

    /** Takes the first column of each set as the truth, and adds noise of a quarter to all of its deviation. */
    private void addMeasured(String kind) throws IOException {
        try (Stream<Path> sets = Files.list(SharedData.path("field/" + kind))) {
            for (Path set : sets.sorted().toList()) {
                String folder = "field/" + kind + "/" + set.getFileName();
                double[] truth = inUnitsOfSpread(firstColumn(folder));
                Denoiser denoiser =
                        Denoiser.builder(graph(folder, truth.length)).build();
                for (double sigma : new double[] {0.25, 0.5, 1}) {
                    for (int draw = 0; draw < DRAWS; draw++) {
                        double[] noisy = TestGraphs.noisy(truth, sigma, draw);
                        add(denoiser.denoise(noisy), sigma);
                        shuffled.add(denoiser.denoise(shuffled(noisy, draw)));
                        noisy[new Random(draw).nextInt(noisy.length)] += 10 * Math.hypot(1, sigma);
                        spoilt.add(denoiser.denoise(noisy));
                    }
                }
            }
        }
    }

    private void add(DenoiseResult result, double sigma) {
        (result.sigma() > POOR_SIGMA * sigma ? poor : good).add(result);
    }

    private static double[] shuffled(double[] values, long seed) {
        List<Double> list = new ArrayList<>(Arrays.stream(values).boxed().toList());
        Collections.shuffle(list, new Random(seed));
        return list.stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double[] firstColumn(String folder) {
        return PaperData.rows(folder + "/values.csv").stream()
                .map(row -> List.copyOf(row.values()).get(1))
                .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                .toArray();
    }

    private static double[] inUnitsOfSpread(double[] values) {
        double[] known = Arrays.stream(values).filter(Double::isFinite).toArray();
        double mean = Arrays.stream(known).average().orElseThrow();
        double variance =
                Arrays.stream(known).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
        return Vectors.affine(values, 1 / Math.sqrt(variance), 0);
    }

    private static Graph graph(String folder, int vertices) {
        GraphBuilder builder = Graph.builder(vertices);
        PaperData.rows(folder + "/edges.csv")
                .forEach(row -> builder.addEdge(
                        (int) PaperData.number(row, "source") - 1,
                        (int) PaperData.number(row, "target") - 1,
                        PaperData.number(row, "weight")));
        return builder.build();
    }

    private static double rate(List<DenoiseResult> results, String code) {
        return (double) results.stream()
                        .filter(result -> result.findings().stream()
                                .anyMatch(finding -> finding.code().equals(code)))
                        .count()
                / results.size();
    }
}

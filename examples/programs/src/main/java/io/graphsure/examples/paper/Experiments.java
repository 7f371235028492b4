package io.graphsure.examples.paper;

import static io.graphsure.core.spi.ThresholdScope.GLOBAL;

import io.graphsure.core.Denoiser;
import io.graphsure.core.DenoiserBuilder;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.graph.GraphBuilder;
import io.graphsure.core.spectral.SpectralEngine;
import io.graphsure.core.spi.Scaling;
import io.graphsure.examples.paper.baseline.TrendFilter;
import java.io.PrintStream;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** One method for each experiment. The numbers in them are the paper's, in the order of the columns. */
final class Experiments {
    private static final int TREES = 10;
    private static final double LEAST_PENALTY = 1e-6;

    /** Where the authors' grid for Laplacian smoothing on Facebook begins. */
    private static final double AUTHORS_LEAST_PENALTY = Math.exp(-7) / 2;

    private final DataFolder data;
    private final PrintStream out;

    Experiments(DataFolder data, PrintStream out) {
        this.data = data;
        this.out = out;
    }

    /** Table 1. */
    void minnesota() {
        List<Case> cases = data.cases("minnesota", "f");
        Table table = new Table(out, "Table 1: f1, then f2, by sigma", cases);
        table.row("Input", Case::input, 16.07, 10.05, 4.03, 16.64, 10.62, 4.60);
        table.row(
                "Soft, global, oracle",
                c -> c.oracle(soft(c).thresholdScope(GLOBAL)),
                19.04,
                14.22,
                9.46,
                24.67,
                19.77,
                14.79);
        table.row(
                "James-Stein, global, oracle",
                c -> c.oracle(c.method().thresholdScope(GLOBAL)),
                20.07,
                15.60,
                10.69,
                26.88,
                22.18,
                17.08);
        table.row(
                "Soft, global, SURE",
                c -> c.sure(soft(c).thresholdScope(GLOBAL)),
                18.96,
                14.16,
                9.46,
                24.62,
                19.64,
                14.70);
        table.row(
                "James-Stein, global, SURE",
                c -> c.sure(c.method().thresholdScope(GLOBAL)),
                20.04,
                15.49,
                10.64,
                26.73,
                21.91,
                16.88);
        table.row("Soft, per level, oracle", c -> c.oracle(soft(c)), 19.10, 14.28, 9.58, 24.68, 19.79, 14.83);
        table.row(
                "James-Stein, per level, oracle", c -> c.oracle(c.method()), 20.08, 15.61, 10.72, 26.90, 22.20, 17.13);
        table.row("Soft, per level, SURE", c -> c.sure(soft(c)), 19.10, 14.26, 9.48, 24.51, 19.59, 14.69);
        table.row("James-Stein, per level, SURE", c -> c.sure(c.method()), 20.01, 15.51, 10.61, 26.52, 21.79, 16.73);
        wiener(table, 17.01, 11.87, 7.43, 17.91, 12.86, 8.40);
        double[] risks = {17.05, 11.89, 7.42, 17.96, 12.91, 8.46};
        table.row("Wiener, expected", c -> c.snr(c.filters().wienerRisk()), risks);
        table.row("The same, with the basis transposed", c -> c.snr(c.filters().transposedWienerRisk()), risks);
        smoothing(table);
        trends(table, cases, 2);
    }

    /** Table 2, and the signal of Wang and others. */
    void pittsburgh() {
        List<Case> cases = data.cases("pittsburgh", "diffused");
        Table table = new Table(out, "Table 2: diffused, by sigma", cases);
        table.sigmas("Sigma by GVN", "gvn", 0.0065, 0.0072, 0.0113);
        table.sigmas("Sigma by HPFVN", "hpfvn", 0.0068, 0.0074, 0.0114);
        table.row("Input", Case::input, 9.53, 7.60, 1.58);
        table.row("James-Stein, per level, oracle", c -> c.oracle(c.method()), 13.65, 12.22, 8.46);
        table.row("James-Stein, per level, SURE", c -> c.sure(c.method()), 13.33, 12.00, 7.95);
        table.row("The same, sigma by GVN", c -> c.sure(c.method().sigma("gvn")), 12.35, 11.38, 8.13);
        table.row("The same, sigma by HPFVN", c -> c.sure(c.method().sigma("hpfvn")), 12.12, 11.27, 8.07);
        table.row("Tree wavelets, soft, oracle", c -> trees(c, "soft").getAverage(), 11.22, 9.62, 5.22);
        table.row("Tree wavelets, hard, oracle", c -> trees(c, "hard").getAverage(), 10.22, 8.50, 4.03);
        table.row("The same, on the worst tree", c -> trees(c, "hard").getMin());
        table.row("The same, on the best tree", c -> trees(c, "hard").getMax());
        table.row("Wiener, oracle", c -> c.score(c.filters()::wiener));
        smoothing(table);
        trends(table, cases, 2);

        List<Case> bumps = data.cases("pittsburgh", "bumps");
        Table second = new Table(out, "Bumps, by sigma", bumps);
        second.row("Input", Case::input, 4.84);
        second.row("James-Stein, per level, oracle", c -> c.oracle(c.method()), 11.51);
        trends(second, bumps, 0);
    }

    /** The paper has only plots of these, so the figures beside them are those of the index. */
    void facebook() {
        for (String signal : List.of("dense-poisson", "sparse-poisson", "homogeneous", "inhomogeneous")) {
            Table table = new Table(out, signal + ", by sigma", data.cases("facebook", signal));
            table.row("James-Stein, per level, SURE", c -> c.sure(c.method()), "js_level");
            table.row("James-Stein, per level, oracle", c -> c.oracle(c.method()), "js_level_oracle");
            table.row("Wiener, oracle", c -> c.score(c.filters()::wiener), "wiener_oracle");
            table.row("The same, in the best basis", c -> c.score(c.filters()::alignedWiener));
            smoothing(table);
            table.row(
                    "The same, last draw, authors' grid",
                    c -> c.lastDraw().smoothing(AUTHORS_LEAST_PENALTY),
                    "laplacian_oracle");
            for (int order = 0; order <= 2; order++) {
                table.quote("Trend filter, order " + order + ", oracle", "trend" + order + "_oracle");
            }
        }
    }

    /** The number of scales, on Facebook. */
    void bases() {
        Table table = new Table(out, "homogeneous, by sigma", data.cases("facebook", "homogeneous"));
        for (int base = 3; base <= 5; base++) {
            String frame = "sgwt:base=" + base;
            table.row("Base " + base + ", SURE", c -> c.sure(c.method().frame(frame)));
            table.row("Base " + base + ", oracle", c -> c.oracle(c.method().frame(frame)));
        }
    }

    void taxi() {
        List<Case> cases = data.cases("nyc-taxi", "fare");
        Table table = new Table(out, "Fares, by sigma", cases);
        table.row("Input", Case::input, 5.23);
        table.row("James-Stein, per level, SURE", c -> c.sure(c.method()), 10.41);
        wiener(table, 7.50);
        smoothing(table);
        trends(table, cases, 0);
        table.row(
                "The same, weights rounded down",
                c -> c.oracle(new TrendFilter(roundedDown(c.engine().graph()), 0)),
                5.69);
    }

    void correlated() {
        Case white = data.cases("minnesota", "f1-0.02").get(0);
        List<Case> cases =
                List.of(data.withDraws(white, "f1-correlated-0.5.csv"), data.withDraws(white, "f1-correlated-0.1.csv"));
        Table table = new Table(out, "Correlated noise, by alpha", cases);
        table.row("Input", Case::input, 2.07, Double.NaN);
        table.row("Oracle", c -> c.oracle(withNeighborNoise(c)), 8.54, 10.46);
        table.row("SURE for correlated noise", c -> c.sure(withNeighborNoise(c)), 8.51, 10.44);
        table.row("SURE for white noise", c -> c.sure(c.method()), 4.33, 9.78);
    }

    /** The paper's 47 is the number of blocks in a band: 402 vertices in blocks of 9 make 45. */
    void blocks() {
        List<Case> cases = data.cases("pittsburgh", "diffused-0.004");
        Table table = new Table(out, "Uniform thresholds, by sigma", cases);
        table.row("Input", Case::input, 9.64);
        table.row(
                "Single coefficients, global, oracle",
                c -> c.oracle(blocksOf(c, 1, "consecutive").thresholdScope(GLOBAL)),
                11.07);
        table.row(
                "Blocks of 9, global, oracle",
                c -> c.oracle(blocksOf(c, 9, "consecutive").thresholdScope(GLOBAL)),
                11.82);
        table.row(
                "Blocks of 9, global, SURE",
                c -> c.sure(blocksOf(c, 9, "consecutive").thresholdScope(GLOBAL)));
        table.row("Blocks of 9, per level, SURE", c -> c.sure(blocksOf(c, 9, "consecutive")));

        Case only = cases.get(0);
        out.println();
        out.println(
                "| Block size, with SURE | Consecutive, global | Consecutive, per level | Connected, global | Connected, per level |");
        out.println("|---|---|---|---|---|");
        for (int size : new int[] {1, 2, 4, 6, 9, 13, 20, 47, 100}) {
            out.print("| " + size);
            for (String layout : List.of("consecutive", "connected")) {
                DenoiserBuilder method = blocksOf(only, size, layout);
                double perLevel = only.sure(method);
                out.printf(Locale.ROOT, " | %.2f | %.2f", only.sure(method.thresholdScope(GLOBAL)), perLevel);
            }
            out.println(" |");
        }
    }

    private static DenoiserBuilder soft(Case one) {
        return one.method().rule("soft");
    }

    private static DenoiserBuilder withNeighborNoise(Case one) {
        return one.method().noise("neighbor:alpha=" + one.name().substring("f1-correlated-".length()));
    }

    private static DenoiserBuilder blocksOf(Case one, int size, String layout) {
        return one.method().rule("block:size=" + size + ",layout=" + layout).scaling(Scaling.UNIFORM);
    }

    private static void wiener(Table table, double... published) {
        table.row("Wiener, oracle", c -> c.score(c.filters()::wiener), published);
        table.row("The same, with the basis transposed", c -> c.score(c.filters()::transposedWiener), published);
    }

    private static void smoothing(Table table) {
        table.row("Laplacian smoothing, oracle", c -> c.smoothing(LEAST_PENALTY), "laplacian_oracle");
    }

    private static void trends(Table table, List<Case> cases, int highestOrder) {
        for (int order = 0; order <= highestOrder; order++) {
            TrendFilter filter = new TrendFilter(cases.get(0).engine().graph(), order);
            table.row("Trend filter, order " + order + ", oracle", c -> c.oracle(filter), "trend" + order + "_oracle");
        }
    }

    /** An engine's seed picks the spanning tree. These engines decompose nothing. */
    private static DoubleSummaryStatistics trees(Case one, String rule) {
        return IntStream.range(0, TREES)
                .mapToObj(seed ->
                        SpectralEngine.builder(one.engine().graph()).seed(seed).build())
                .map(engine ->
                        Denoiser.builder(engine).frame("tree-haar").rule(rule).thresholdScope(GLOBAL))
                .mapToDouble(method -> one.oracle(method.sigma(one.listed("sigma"))))
                .summaryStatistics();
    }

    /** The authors' script hands the weights to a function that reads them as numbers of edges. */
    private static Graph roundedDown(Graph graph) {
        GraphBuilder builder = Graph.builder(graph.vertexCount());
        graph.forEachEdge((u, v, weight) -> {
            if (weight >= 1) {
                builder.addEdge(u, v, Math.floor(weight));
            }
        });
        return builder.build();
    }
}

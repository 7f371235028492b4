package io.graphsure.report;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.pipeline.Estimate;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.fixtures.TestGraphs;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A map of 16 by 16 square counties with rates of death, whose results are made up so that tests know them. */
final class AreaMap {
    static final int SIDE = 16;
    static final int SIZE = SIDE * SIDE;

    /** The county in column 5 and row 3, counted from 0 at the south-west. */
    static final int IMPERIAL = 3 * SIDE + 5;

    private static final Map<Integer, String> IDS = Map.of(IMPERIAL, "06025", 1, "16025", 2, "36010", 3, "26010");
    private static final Map<Integer, String> NAMES =
            Map.of(IMPERIAL, "Imperial", 7, "Doña Ana", 8, "Lee", 9, "Lee", 10, Samples.HOSTILE);

    private AreaMap() {}

    /**
     * Returns a rate of 2 in 1,000, and of 6 in Imperial, each with a standard error of 0.5. They are for so many
     * births.
     */
    static Estimate rates(double per) {
        double[] rates = each(v -> per * (v == IMPERIAL ? 0.006 : 0.002));
        Estimate estimate = Estimate.of(rates)
                .withQuantiles(() -> (v, z) -> rates[v] + z * per * 0.0005)
                .recording("level", "0.9")
                .recording("above", Double.toString(per * 0.0025));
        return per == 1 ? estimate : estimate.recording("per", Double.toString(per));
    }

    static ReportBuilder report(Estimate rates) {
        Plan plan = Plan.EMPTY
                .with(Settings.LEVEL, 0.9)
                .with(Settings.ABOVE, Double.valueOf(rates.provenance().get("above")));
        DenoiseResult result = DenoiseResult.of(rates, plan, Wording.JAVA);
        double[] births = each(v -> v == IMPERIAL ? 1570 : 1000);
        return Report.builder(TestGraphs.grid(SIDE))
                .labels(IntStream.range(0, SIZE).mapToObj(AreaMap::id).toList())
                .names(IntStream.range(0, SIZE)
                        .mapToObj(v -> NAMES.getOrDefault(v, ""))
                        .toList())
                .coordinates(each(v -> v % SIDE + 0.5), each(v -> Math.floorDiv(v, SIDE) + 0.5))
                .outlines(IntStream.range(0, SIZE)
                        .mapToObj(v -> square(v % SIDE, Math.floorDiv(v, SIDE)))
                        .toList())
                .exposureName("births")
                .addRates("deaths", each(v -> v == IMPERIAL ? 15 : v % 4), births, result)
                .addRates("later & more", each(v -> v % 5), births, result);
    }

    static String id(int vertex) {
        return IDS.getOrDefault(vertex, Integer.toString(90_000 + vertex));
    }

    /** Returns how far across the picture a column's middle lies. The map has margins of 30 pixels in 1,080. */
    static double across(int column) {
        return (30 + (column + 0.5) * 1020 / SIDE) / 1080;
    }

    static double down(int row) {
        return 1 - across(row);
    }

    private static double[] each(IntToDoubleFunction value) {
        return IntStream.range(0, SIZE).mapToDouble(value).toArray();
    }

    private static double[][] square(double x, double y) {
        return new double[][] {{x, y, x + 1, y, x + 1, y + 1, x, y + 1}};
    }
}

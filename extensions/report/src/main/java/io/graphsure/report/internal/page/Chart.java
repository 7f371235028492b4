package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.layout.Box;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Writes a chart as inline SVG: the axes at once, then each series, until it is closed. */
final class Chart {
    private static final Box LARGE_PLOT = new Box(62, 8, 340, 160);
    private static final Box SMALL_PLOT = new Box(8, 8, 114, 60);

    private final Markup svg;
    private final Axis across;
    private final Axis up;
    private final Box plot;

    Chart(Markup svg, Axis across, Axis up) {
        this(svg, across, up, LARGE_PLOT, "0 0 420 210");
        for (double tick : across.ticks()) {
            svg.element("text", across.label(tick), "x", x(tick), "y", bottom() + 16);
        }
        for (double tick : up.ticks()) {
            svg.empty("path", "class", "grid", "d", "M" + point(across.low(), tick) + "h" + plot.width());
            svg.element("text", up.label(tick), "class", "end", "x", plot.x() - 5, "y", y(tick) + 4);
        }
        svg.element("text", across.title(), "x", plot.x() + plot.width() / 2, "y", bottom() + 36);
        svg.element(
                "text", up.title(), "transform", "translate(11 " + (plot.y() + plot.height() / 2) + ") rotate(-90)");
    }

    private Chart(Markup svg, Axis across, Axis up, Box plot, String viewBox) {
        this.svg = svg;
        this.across = across;
        this.up = up;
        this.plot = plot;
        svg.open(
                "svg",
                "class",
                "chart",
                "viewBox",
                viewBox,
                "role",
                "img",
                "aria-label",
                up.title() + " against " + across.title());
        svg.empty("path", "class", "axis", "d", "M" + point(across.low(), up.low()) + "h" + plot.width());
    }

    /** Starts a chart that shows only a curve's shape, with a caption and no ticks. */
    static Chart small(Markup svg, Axis across, Axis up) {
        Chart chart = new Chart(svg, across, up, SMALL_PLOT, "0 0 130 92");
        svg.element("text", across.title(), "x", SMALL_PLOT.x() + SMALL_PLOT.width() / 2, "y", chart.bottom() + 18);
        return chart;
    }

    /** Returns the ends of so many equal steps. */
    static double[] evenly(double from, double to, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(i -> from + (to - from) * i / steps)
                .toArray();
    }

    void line(double[] xs, double[] ys, String style) {
        String points =
                IntStream.range(0, xs.length).mapToObj(i -> point(xs[i], ys[i])).collect(Collectors.joining(" "));
        svg.empty("polyline", "class", style, "points", points);
    }

    /** Draws bars that share the width evenly. */
    void bars(double[] heights) {
        double width = plot.width() / heights.length;
        for (int i = 0; i < heights.length; i++) {
            svg.empty(
                    "rect",
                    "x",
                    plot.x() + i * width + 0.5,
                    "y",
                    y(heights[i]),
                    "width",
                    width - 1,
                    "height",
                    bottom() - y(heights[i]));
        }
    }

    void dot(double x, double y) {
        svg.empty("circle", "cx", x(x), "cy", y(y), "r", 4);
    }

    void close() {
        svg.close();
    }

    private String point(double x, double y) {
        return Markup.pixels(x(x)) + "," + Markup.pixels(y(y));
    }

    private double x(double value) {
        return plot.x() + across.fraction(value) * plot.width();
    }

    private double y(double value) {
        return bottom() - up.fraction(value) * plot.height();
    }

    private double bottom() {
        return plot.y() + plot.height();
    }

    record Axis(String title, double low, double high) {
        private static final int MOST_STEPS = 6;

        static Axis spanning(String title, double[] values) {
            DoubleSummaryStatistics range =
                    Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
            return new Axis(title, range.getMin(), range.getMax());
        }

        double fraction(double value) {
            return high > low ? (value - low) / (high - low) : 0.5;
        }

        /** Returns the multiples of 1, 2 or 5 times a power of ten. */
        double[] ticks() {
            double least = (high - low) / MOST_STEPS;
            if (!(least > 0)) {
                return new double[] {low};
            }
            double power = Math.pow(10, Math.floor(Math.log10(least)));
            double step = power * (least > 5 * power ? 10 : least > 2 * power ? 5 : least > power ? 2 : 1);
            return LongStream.rangeClosed((long) Math.ceil(low / step), (long) Math.floor(high / step))
                    .mapToDouble(multiple -> multiple * step)
                    .toArray();
        }

        String label(double tick) {
            return Text.number(tick, high - low);
        }
    }
}

package io.graphsure.report;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.Denoiser;
import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.plan.Finding;
import io.graphsure.report.internal.content.Captions;
import io.graphsure.report.internal.content.Collector;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Painter;
import io.graphsure.report.internal.layout.Geometry;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects what a {@link Report} shows. Arrays and lists are copied. They need one entry for each vertex, and
 * coordinates must be finite; otherwise a method throws {@link InvalidInputException}. Not thread-safe.
 */
public final class ReportBuilder {
    private final @Nullable Denoiser denoiser;
    private final Graph graph;
    private final Collector collector;
    private List<String> labels = List.of();
    private List<String> names = List.of();
    private String exposureName = "";
    private List<Finding> check = List.of();
    private List<String> warnings = List.of();
    private Geometry geometry = Geometry.NONE;
    private String command = "";
    private UnaryOperator<String> redaction = UnaryOperator.identity();

    ReportBuilder(Graph graph, @Nullable Denoiser denoiser) {
        this.denoiser = denoiser;
        this.graph = graph;
        collector = new Collector(graph, denoiser, Drawing.MOST_MARKS);
    }

    /** Gives each vertex its id. By default a vertex is known by its index. */
    public ReportBuilder labels(List<String> vertexLabels) {
        graph.requireOnePerVertex("The list of labels", vertexLabels.size());
        labels = List.copyOf(vertexLabels);
        return this;
    }

    /** Gives each vertex a name, by which it can be found too. Names may repeat, and an empty one is none. */
    public ReportBuilder names(List<String> vertexNames) {
        graph.requireOnePerVertex("The list of names", vertexNames.size());
        names = List.copyOf(vertexNames);
        return this;
    }

    /** Says what the exposures or trials count, for a unit such as "per 1,000 births". */
    public ReportBuilder exposureName(String name) {
        exposureName = Objects.requireNonNull(name);
        return this;
    }

    /**
     * Sets the findings of a check on hidden readings. The page opens with the one whose code is {@code check-verdict}.
     */
    public ReportBuilder check(List<Finding> findings) {
        check = List.copyOf(findings);
        return this;
    }

    /** Places each vertex in the plane, with y pointing up. Without coordinates, a layout is computed. */
    public ReportBuilder coordinates(double[] x, double[] y) {
        geometry = new Geometry(Geometry.Kind.PLANE, List.of(axis("x", x), axis("y", y)));
        return this;
    }

    /**
     * Places each vertex in space. The graph's triangles are drawn as a surface. If these three arrays are also added
     * as signals, as when a mesh is denoised, the denoised panel shows the denoised surface.
     */
    public ReportBuilder coordinates(double[] x, double[] y, double[] z) {
        geometry = new Geometry(Geometry.Kind.SPACE, List.of(axis("x", x), axis("y", y), axis("z", z)));
        return this;
    }

    /** Places each vertex on a map, by degrees east and north. */
    public ReportBuilder longitudeLatitude(double[] longitude, double[] latitude) {
        geometry = new Geometry(Geometry.Kind.GLOBE, List.of(axis("longitude", longitude), axis("latitude", latitude)));
        return this;
    }

    /**
     * Draws each vertex as a region, and not as a dot. Call it after {@link #coordinates(double[], double[])} or {@link
     * #longitudeLatitude}. A vertex has any number of rings, holes included, and a ring is x and y in turn, in the
     * units of the coordinates. A vertex without rings is not drawn.
     *
     * @throws InvalidInputException without such coordinates, or unless every ring has pairs of finite numbers
     */
    public ReportBuilder outlines(List<double[][]> rings) {
        graph.requireOnePerVertex("The list of outlines", rings.size());
        if (geometry.axes().size() != 2) {
            throw new InvalidInputException("Outlines need coordinates on 2 axes. Set those first.");
        }
        if (rings.stream()
                .flatMap(Arrays::stream)
                .anyMatch(ring -> ring.length == 0
                        || ring.length % 2 != 0
                        || !Arrays.stream(ring).allMatch(Double::isFinite))) {
            throw new InvalidInputException("Every ring of an outline must have pairs of finite numbers.");
        }
        List<double[][]> copies = rings.stream()
                .map(outline -> Arrays.stream(outline).map(double[]::clone).toArray(double[][]::new))
                .toList();
        geometry = new Geometry(
                geometry.kind(),
                geometry.axes(),
                copies.stream().allMatch(outline -> outline.length == 0) ? List.of() : copies);
        return this;
    }

    /** Sets warnings to show beside those of the denoiser and its results, such as repairs made to the input. */
    public ReportBuilder warnings(List<String> extra) {
        warnings = List.copyOf(extra);
        return this;
    }

    /** Sets the command that reproduces the results. It is shown as it is given. */
    public ReportBuilder command(String commandLine) {
        command = Objects.requireNonNull(commandLine);
        return this;
    }

    /** Sets an edit that the page's sentences and settings go through, such as one that takes out private paths. */
    public ReportBuilder redact(UnaryOperator<String> edit) {
        redaction = Objects.requireNonNull(edit);
        return this;
    }

    /**
     * Adds a signal, with NaN where it is missing, and its result. For a result that is a rate, give the raw rates. The
     * verdict covers every signal. If the page has no room for all their values it says so, and keeps the first, or of
     * a joint table an even sample. Of a result that {@linkplain DenoiseResult#isUnchanged is unchanged} it gives only
     * the reason.
     */
    public ReportBuilder add(String name, double[] noisy, DenoiseResult result) {
        collector.add(signal(name, noisy, result), OptionalDouble.empty());
        return this;
    }

    /**
     * Adds a signal that was measured at a known time, in any unit. The page then steps through the times, and keeps
     * an even sample of them if it has no room for all.
     *
     * @throws InvalidInputException unless every signal has a time, and the times are finite and ascend
     */
    public ReportBuilder add(String name, double time, double[] noisy, DenoiseResult result) {
        collector.add(signal(name, noisy, result), OptionalDouble.of(time));
        return this;
    }

    /**
     * Adds a signal of rates or proportions by the counts and the exposures or trials behind it, which the page then
     * shows too. Unless the result has a unit, the page takes one that suits it, such as per 1,000.
     */
    public ReportBuilder addRates(String name, double[] counts, double[] exposure, DenoiseResult result) {
        collector.add(rates(name, counts, exposure, result), OptionalDouble.empty());
        return this;
    }

    /**
     * Adds rates or proportions that were measured at a known time.
     *
     * @throws InvalidInputException unless every signal has a time, and the times are finite and ascend
     */
    public ReportBuilder addRates(String name, double time, double[] counts, double[] exposure, DenoiseResult result) {
        collector.add(rates(name, counts, exposure, result), OptionalDouble.of(time));
        return this;
    }

    /**
     * Adds the result for a signal at places without readings, such as a grid. Their x and y are in the units of the
     * vertices' coordinates. The page keeps an even sample of the predictions if it has no room for all.
     *
     * @throws InvalidInputException unless each value has a finite place, and all predictions have the same places
     */
    public ReportBuilder addPrediction(String name, double[] x, double[] y, DenoiseResult result) {
        ShownSignal signal = ShownSignal.ofPrediction(name, result);
        int values = signal.denoised().length;
        if (values == 0
                || x.length != values
                || y.length != values
                || !DoubleStream.concat(Arrays.stream(x), Arrays.stream(y)).allMatch(Double::isFinite)) {
            throw new InvalidInputException("The prediction for \"" + name
                    + "\" needs a finite x and y for each of its " + values + " values.");
        }
        collector.addPrediction(signal, x.clone(), y.clone());
        return this;
    }

    /**
     * Lays the graph out and draws it, in time about linear in its size.
     *
     * @throws InvalidInputException if no signal was added
     */
    public Report build() {
        List<String> allWarnings = Stream.concat(
                        warnings.stream(), denoiser == null ? Stream.empty() : denoiser.warnings().stream())
                .toList();
        Content content = collector.content(new Captions(labels, names, exposureName, allWarnings, check, command));
        Drawing drawing = Painter.paint(graph, geometry, content.signals());
        return new Report(content, geometry, drawing, redaction);
    }

    private ShownSignal signal(String name, double[] noisy, DenoiseResult result) {
        requireWhole(name, noisy, result);
        return ShownSignal.of(name, noisy, result);
    }

    private ShownSignal rates(String name, double[] counts, double[] exposure, DenoiseResult result) {
        requireWhole(name, counts, result);
        graph.requireOnePerVertex("The exposure of \"" + name + "\"", exposure.length);
        return ShownSignal.ofRates(name, counts, exposure, result);
    }

    private void requireWhole(String name, double[] read, DenoiseResult result) {
        graph.requireOnePerVertex("Signal \"" + name + "\"", read.length);
        graph.requireOnePerVertex("The result for \"" + name + "\"", result.values().length);
    }

    private double[] axis(String name, double[] values) {
        graph.requireOnePerVertex("Coordinate " + name, values.length);
        for (int v = 0; v < values.length; v++) {
            if (!Double.isFinite(values[v])) {
                throw new InvalidInputException("Coordinate " + name + " must be finite, but was " + values[v]
                        + " at vertex " + v + ". Place every vertex, or give no coordinates to get a computed layout.");
            }
        }
        return values.clone();
    }
}

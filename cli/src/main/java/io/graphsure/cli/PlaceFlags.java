package io.graphsure.cli;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.pipeline.Cells;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.Neighborhood;
import io.graphsure.io.TableWriter;
import io.graphsure.io.geometry.Coordinates;
import io.graphsure.io.geometry.Metric;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that ask for results at places without readings. */
final class PlaceFlags {

    private static final int MOST_GRID_POINTS = 10_000_000;

    @Option(
            names = "--at",
            paramLabel = "FILE",
            description = "Give the result at these places, which are listed as the --points are.")
    @Nullable
    Path at;

    @Option(
            names = "--grid",
            paramLabel = "STEP",
            description = "Give it on a grid over the --points; the step is in kilometres on the Earth.")
    @Nullable
    Double grid;

    boolean areGiven() {
        return at != null || grid != null;
    }

    void check(Session session, InputFlags input) {
        if (at != null && grid != null) {
            throw new InvalidInputException("--at and --grid both give the new places. Leave one out.");
        }
        if (areGiven() && input.graph.points == null) {
            throw new InvalidInputException((at != null ? "--at" : "--grid")
                    + " needs the places of the readings. Give them as --points FILE.");
        }
        if (grid != null && !(grid > 0)) {
            throw new InvalidInputException("The step of --grid must be above 0, but was " + grid + ".");
        }
        if (at != null) {
            session.input("--at", at);
        }
    }

    /** Returns the new places for some known ones. */
    LabeledGraph read(InputFlags input, Coordinates known, Terminal terminal) {
        if (at == null) {
            return Neighborhood.nearest(1).connect(gridOver(known, Objects.requireNonNull(grid)));
        }
        LabeledGraph places = input.graph
                .pointReader()
                .metric(known.isGeographic() ? Metric.GREAT_CIRCLE : Metric.EUCLIDEAN)
                .read(at);
        terminal.warnOf(places.repairs());
        if (places.coordinates().orElseThrow().dimension() != known.dimension()) {
            throw new InvalidInputException(at + " has "
                    + Words.count(places.coordinates().orElseThrow().dimension(), "coordinate")
                    + " for each place, but the points have " + known.dimension()
                    + ". Name them with --coordinate-columns.");
        }
        return places;
    }

    private static Coordinates gridOver(Coordinates known, double step) {
        if (known.dimension() != 2) {
            throw new InvalidInputException("--grid needs points with 2 coordinates, but they have " + known.dimension()
                    + ". List the places with --at.");
        }
        DoubleSummaryStatistics x =
                Arrays.stream(known.axis(0)).filter(Double::isFinite).summaryStatistics();
        DoubleSummaryStatistics y =
                Arrays.stream(known.axis(1)).filter(Double::isFinite).summaryStatistics();
        double north = known.isGeographic() ? Math.toDegrees(step / Coordinates.EARTH_RADIUS) : step;
        double east = known.isGeographic() ? north / Math.cos(Math.toRadians((y.getMin() + y.getMax()) / 2)) : step;
        double across = Math.max(2, Math.ceil((x.getMax() - x.getMin()) / east) + 1);
        double count = across * (Math.ceil((y.getMax() - y.getMin()) / north) + 1);
        if (count > MOST_GRID_POINTS) {
            throw new InvalidInputException("The grid would have " + Words.rounded(count) + " places, but the limit is "
                    + MOST_GRID_POINTS + ". Give --grid a larger step.");
        }
        double[] xs = IntStream.range(0, (int) count)
                .mapToDouble(i -> x.getMin() + i % (int) across * east)
                .toArray();
        double[] ys = IntStream.range(0, (int) count)
                .mapToDouble(i -> y.getMin() + Math.floor(i / across) * north)
                .toArray();
        return known.isGeographic()
                ? Coordinates.geographic(
                        xs,
                        Arrays.stream(ys)
                                .map(latitude -> Math.min(90, latitude))
                                .toArray())
                : Coordinates.cartesian(xs, ys);
    }

    /**
     * Returns a writer of some signals at the new places. A grid's rows begin with their coordinates, which nothing
     * else tells.
     */
    TableWriter writer(LabeledGraph places, List<String> names) {
        Coordinates coordinates = places.coordinates().orElseThrow();
        List<String> axes = (grid == null
                        ? Stream.<String>of()
                        : coordinates.isGeographic() ? Stream.of("longitude", "latitude") : Stream.of("x", "y"))
                .map(axis -> names.contains(axis) ? "grid_" + axis : axis)
                .toList();
        TableWriter writer = TableWriter.create(
                        "id",
                        places.labels(),
                        Stream.concat(axes.stream(), names.stream()).toList())
                .placesFrom(places);
        IntStream.range(0, axes.size()).forEach(axis -> writer.put(axis, coordinates.axis(axis)));
        return writer;
    }

    /** Returns the place of the first signal among such a writer's columns. */
    int firstSignal() {
        return grid == null ? 0 : 2;
    }

    /** Returns each place as Cartesian coordinates. */
    static double[][] inSpace(Coordinates places) {
        return Cells.columns(places.size(), places.isGeographic() ? 3 : places.dimension(), places::inSpace);
    }
}

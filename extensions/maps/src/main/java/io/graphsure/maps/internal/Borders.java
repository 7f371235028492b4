package io.graphsure.maps.internal;

import io.graphsure.io.option.Contiguity;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.chain.MonotoneChain;
import org.locationtech.jts.index.chain.MonotoneChainBuilder;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder.SegmentOverlapAction;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;

/**
 * Which polygons touch, in time O(n log n) for n sides. Sides are compared and not corners, so a corner may lie in the
 * middle of a neighbour's side, and a polygon need not be valid.
 *
 * <p>Borders that were digitised or rounded apart leave a seam, so a narrow gap or overlap counts as touching.
 */
final class Borders implements Matrix {
    /** The widest seam, which is about a metre in degrees and in the usual projections. */
    private static final double SEAM_IN_DEGREES = 1.1e-5;

    private static final double SEAM_IN_PLANE = 1;

    /** Small polygons allow less: this share of a typical one's diameter. */
    private static final double SEAM_PER_DIAMETER = 0.005;

    /** This share of the largest coordinate is rounding, however small the polygons are. */
    private static final double ROUNDING = 1e-9;

    /** For a rook, sides must run together for this many seams, or they only meet near a corner. */
    private static final double SHORTEST_BORDER = 4;

    /** A side of a real map lies near a few others. Stacked polygons would take quadratic time. */
    private static final int MOST_TESTS_PER_SIDE = 200;

    private static final int SPARE_TESTS = 1_000_000;
    private static final int BYTES_PER_PAIR = 64;

    private final List<Geometry> geometries;
    private final Source source;

    Borders(List<Geometry> geometries, Source source) {
        this.geometries = geometries;
        this.source = source;
    }

    @Override
    public int rows() {
        return geometries.size();
    }

    @Override
    public int columns() {
        return geometries.size();
    }

    @Override
    public void forEach(Visitor visitor) throws IOException {
        Envelope extent = new Envelope();
        geometries.forEach(geometry -> extent.expandToInclude(geometry.getEnvelopeInternal()));
        boolean degrees = Centroids.EARTH.covers(extent);
        double tolerance = tolerance(extent, degrees);
        // On a map that goes round the Earth, the western edge also lies beside the eastern one.
        double westernEdge = degrees && extent.getWidth() >= 360 - tolerance
                ? extent.getMinX() + tolerance
                : Double.NEGATIVE_INFINITY;
        List<SegmentString> rings = new ArrayList<>();
        for (int vertex = 0; vertex < rows(); vertex++) {
            for (Coordinate[] ring : Shapes.rings(geometries.get(vertex))) {
                rings.add(new BasicSegmentString(ring, vertex));
                if (geometries.get(vertex).getEnvelopeInternal().getMinX() <= westernEdge) {
                    rings.add(new BasicSegmentString(
                            Arrays.stream(ring)
                                    .map(point -> new Coordinate(point.x + 360, point.y))
                                    .toArray(Coordinate[]::new),
                            vertex));
                }
            }
        }
        long sides = rings.stream().mapToLong(SegmentString::size).sum();
        Contacts contacts = new Contacts(tolerance, SPARE_TESTS + MOST_TESTS_PER_SIDE * sides);
        showNearSides(rings, contacts);
        if (contacts.pairs.isEmpty()) {
            throw source.refusal(
                    "no two polygons touch, so the graph has no edges. Read the map as points, and join each to its nearest.");
        }
        BitSet joined = new BitSet();
        for (Pair pair : contacts.pairs) {
            visitor.visit(pair.first(), pair.second(), 1);
            visitor.visit(pair.second(), pair.first(), 1);
            joined.set(pair.first());
            joined.set(pair.second());
        }
        if (joined.cardinality() < rows()) {
            source.warn((rows() - joined.cardinality()) + " of its " + rows()
                    + " features touch no other, the first being number " + (joined.nextClearBit(0) + 1)
                    + ", so they have no neighbours.");
        }
    }

    private double tolerance(Envelope extent, boolean degrees) {
        double[] diameters = geometries.stream()
                .mapToDouble(geometry -> geometry.getEnvelopeInternal().getDiameter())
                .sorted()
                .toArray();
        double largest = DoubleStream.of(-extent.getMinX(), extent.getMaxX(), -extent.getMinY(), extent.getMaxY())
                .max()
                .orElseThrow();
        return Math.max(
                ROUNDING * largest,
                Math.min(
                        degrees ? SEAM_IN_DEGREES : SEAM_IN_PLANE,
                        SEAM_PER_DIAMETER * diameters[diameters.length / 2]));
    }

    /** Does the work of JTS's MCIndexNoder with a packed Hilbert tree, which stays quick on a large map. */
    private static void showNearSides(List<SegmentString> rings, Contacts contacts) {
        List<MonotoneChain> chains = new ArrayList<>();
        HPRtree index = new HPRtree();
        for (SegmentString ring : rings) {
            for (Object each : MonotoneChainBuilder.getChains(ring.getCoordinates(), ring)) {
                MonotoneChain chain = (MonotoneChain) each;
                chain.setId(chains.size());
                chains.add(chain);
                index.insert(chain.getEnvelope(contacts.tolerance), chain);
            }
        }
        SegmentOverlapAction show = new SegmentOverlapAction(contacts);
        for (MonotoneChain chain : chains) {
            index.query(chain.getEnvelope(contacts.tolerance), near -> {
                if (near instanceof MonotoneChain other && other.getId() > chain.getId()) {
                    chain.computeOverlaps(other, contacts.tolerance, show);
                }
            });
        }
    }

    private record Pair(int first, int second) {}

    /** Is shown each two sides that lie near each other, polygon by polygon, and with the earlier polygon first. */
    private final class Contacts implements SegmentIntersector {
        private final List<Pair> pairs = new ArrayList<>();

        /** For each polygon, one more than the latest that was joined to it. */
        private final int[] lastJoined = new int[rows()];

        private final double tolerance;
        private long testsLeft;

        Contacts(double tolerance, long tests) {
            this.tolerance = tolerance;
            testsLeft = tests;
        }

        @Override
        public void processIntersections(SegmentString one, int i, SegmentString other, int j) {
            if (--testsLeft < 0) {
                throw source.refusal(
                        "the polygons lie on top of each other: a side is near more than " + MOST_TESTS_PER_SIDE
                                + " others on average, which is the limit. Keep one polygon for each region.");
            }
            int first = (Integer) one.getData();
            int second = (Integer) other.getData();
            if (first == second || lastJoined[second] == first + 1) {
                return;
            }
            LineSegment a = new LineSegment(one.getCoordinate(i), one.getCoordinate(i + 1));
            LineSegment b = new LineSegment(other.getCoordinate(j), other.getCoordinate(j + 1));
            if (a.distance(b) > tolerance) {
                return;
            }
            if (source.contiguity() == Contiguity.QUEEN
                    || (a.getLength() > 0 && a.equalsTopo(b))
                    || runTogether(a, b)) {
                source.reserve(BYTES_PER_PAIR);
                lastJoined[second] = first + 1;
                pairs.add(new Pair(first, second));
            }
        }

        private boolean runTogether(LineSegment a, LineSegment b) {
            Envelope shared = new Envelope();
            for (Coordinate end : List.of(a.p0, a.p1, b.p0, b.p1)) {
                if (a.distance(end) <= tolerance && b.distance(end) <= tolerance) {
                    shared.expandToInclude(end);
                }
            }
            return shared.getDiameter() > SHORTEST_BORDER * tolerance;
        }

        @Override
        public boolean isDone() {
            return false;
        }
    }
}

package io.graphsure.maps.internal;

import io.graphsure.io.spi.Source;
import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Reads the shapes of a {@code .shp} file in the plane. Heights and measures are left out. */
final class ShapeRecords {
    private static final int HEADER = 100;
    private static final int BOX = 32;
    private static final int POINT_BYTES = 16;

    private final Source source;

    ShapeRecords(Source source) {
        this.source = source;
    }

    /** Follows the index if there is one, since an edited file may have dead records between the others. */
    List<Geometry> read(byte[] content, byte @Nullable [] index) throws IOException {
        ByteBuffer file = records(content, ".shp");
        ByteBuffer starts = index == null ? null : records(index, ".shx");
        List<Geometry> shapes = new ArrayList<>();
        try {
            while ((starts == null ? file : starts).hasRemaining()) {
                if (starts != null) {
                    file.position(Math.multiplyExact(2, starts.getInt()));
                    starts.getInt();
                }
                file.getInt();
                int length = Math.multiplyExact(2, file.getInt());
                shapes.add(shape(file.slice(file.position(), length).order(ByteOrder.LITTLE_ENDIAN)));
                file.position(file.position() + length);
            }
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException e) {
            throw new IOException(
                    "shape " + (shapes.size() + 1) + " does not have the size or the place that is stated for it", e);
        }
        return shapes;
    }

    private static ByteBuffer records(byte[] content, String part) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(content);
        long stated = file.limit() < HEADER ? HEADER : 2L * file.getInt(24);
        if (stated > file.limit() || stated < HEADER) {
            throw new IOException(
                    "its " + part + " file should have " + stated + " bytes by its header, but has " + file.limit());
        }
        return file.limit((int) stated).position(HEADER);
    }

    private Geometry shape(ByteBuffer record) throws IOException {
        source.reserve(Shapes.BYTES_PER_FEATURE);
        int type = record.getInt();
        return switch (type) {
            case 0 -> Shapes.none();
            case 1, 11, 21 -> Shapes.FACTORY.createPoint(points(record, 1)[0]);
            case 8, 18, 28 ->
                Shapes.FACTORY.createMultiPointFromCoords(
                        points(record, record.position(Integer.BYTES + BOX).getInt()));
            case 3, 13, 23 ->
                Shapes.FACTORY.buildGeometry(
                        parts(record).stream().map(Shapes::line).toList());
            case 5, 15, 25 ->
                Rings.assemble(parts(record).stream()
                        .map(Shapes::ring)
                        .filter(ring -> !ring.isEmpty())
                        .toList());
            default ->
                throw source.refusal(
                        "a shape is of type " + type
                                + ", which is no point, line or polygon. Convert the map with ogr2ogr -nlt MULTIPOLYGON map.geojson FILE.");
        };
    }

    private List<Coordinate[]> parts(ByteBuffer record) throws IOException {
        int count = record.position(Integer.BYTES + BOX).getInt();
        int total = record.getInt();
        IntBuffer starts = record.asIntBuffer().limit(count);
        Coordinate[] points = points(record.position(record.position() + Integer.BYTES * count), total);
        source.reserve((long) Shapes.BYTES_PER_FEATURE * count);
        List<Coordinate[]> parts = new ArrayList<>();
        for (int part = 0; part < count; part++) {
            int end = part + 1 < count ? starts.get(part + 1) : total;
            parts.add(Arrays.copyOfRange(points, Objects.checkFromToIndex(starts.get(part), end, total), end));
        }
        return parts;
    }

    private Coordinate[] points(ByteBuffer record, int count) throws IOException {
        Objects.checkFromIndexSize(0, count, record.remaining() / POINT_BYTES);
        source.reserve((long) Shapes.BYTES_PER_POINT * count);
        Coordinate[] points = new Coordinate[count];
        for (int i = 0; i < count; i++) {
            points[i] = Shapes.point(record.getDouble(), record.getDouble(), Double.NaN);
        }
        return points;
    }
}

package io.graphsure.io.internal.mesh;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.NumberType;
import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.repair.Repair;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads PLY, as text or in either byte order. Other elements and properties are stepped over. */
final class PlyParser {
    private static final List<String> NORMAL_AXES = List.of("nx", "ny", "nz");
    private static final Pattern NAN = Pattern.compile("[-+]?nan", Pattern.CASE_INSENSITIVE);

    private final MeshBytes mesh;

    private final DelimitedRow row;
    private final List<Element> elements = new ArrayList<>();
    private final StoredVectors vertexNormals;
    private final StoredVectors faceNormals;

    /** The points of a cloud that have no place, as where a depth camera saw nothing. */
    private final BitSet absent = new BitSet();

    private int absentCount;
    private boolean isCloud;
    private @Nullable ByteBuffer binary;
    private int cell;

    private record Element(String name, int count, List<Field> fields) {}

    private enum Role {
        COORDINATE,
        NORMAL,
        CORNER,
        STRIP,
        OTHER
    }

    /** A property. It is a list if it has a type for its length. */
    private record Field(NumberType type, @Nullable NumberType lengthType, Role role, int axis) {}

    PlyParser(MeshBytes mesh) {
        this.mesh = mesh;

        row = mesh.row;
        vertexNormals = mesh.addNormals((face, corner) -> mesh.faces.vertex(corner), false);
        faceNormals = mesh.addNormals((face, corner) -> face, false);
    }

    Mesh read() {
        readHeader();
        isCloud = elements.stream()
                .filter(element -> element.count() > 0)
                .flatMap(element -> element.fields().stream())
                .noneMatch(field -> field.role() == Role.CORNER || field.role() == Role.STRIP);
        for (Element element : elements) {
            for (int i = 0; i < element.count() && !element.fields().isEmpty(); i++) {
                readItem(element);
            }
        }
        if (binary == null ? row.next() : binary.remaining() > 2) {
            throw error("the file goes on after the elements that its header counts. Mend the counts.");
        }
        return mesh.toMesh("PLY", vertices());
    }

    private Vertices vertices() {
        if (absent.isEmpty()) {
            return Vertices.numbered(mesh.file, 0, mesh.points.count());
        }
        mesh.repairs.add(Repair.Kind.MISSING_VALUES, absentCount, "point", "left out {} with NaN for a coordinate.");
        return Vertices.named(
                mesh.file,
                IntStream.range(0, mesh.points.count() + absentCount)
                        .filter(point -> !absent.get(point))
                        .mapToObj(Integer::toString)
                        .toList());
    }

    private void readHeader() {
        if (!row.next() || !row.text(0).equals("ply")) {
            throw row.error(
                    "a PLY file starts with \"ply\".",
                    remedy("For a graph in another format, use {}.", IoSettings.GRAPH_FORMAT));
        }
        String format = "";
        while (row.next() && !row.text(0).equals("end_header")) {
            switch (row.text(0)) {
                case "format" -> format = row.text(1);
                case "element" ->
                    elements.add(new Element(
                            row.text(1), row.claimedCount(2, FileLimits.EDGES, "elements"), new ArrayList<>()));
                case "property" -> addField();
                default -> {}
            }
        }
        if (row.size() == 0
                || !List.of("ascii", "binary_little_endian", "binary_big_endian")
                        .contains(format)) {
            throw row.error(
                    "the header needs a format (ascii, binary_little_endian or binary_big_endian) and end_header.");
        }
        for (Element element : elements) {
            if (element.name().equals("vertex")
                    && !element.fields().stream()
                            .filter(field -> field.role() == Role.COORDINATE)
                            .map(Field::axis)
                            .sorted()
                            .toList()
                            .equals(List.of(0, 1, 2))) {
                throw row.error("a vertex needs the properties x, y and z, once each.");
            }
        }
        if (!format.equals("ascii")) {
            ByteOrder order = format.contains("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
            mesh.setOrder(order);
            binary = ByteBuffer.wrap(mesh.bytes)
                    .order(order)
                    .position(row.lines().terminatorEnd());
        }
    }

    private void addField() {
        if (elements.isEmpty()) {
            throw row.error("a property must follow an element.");
        }
        Element element = elements.get(elements.size() - 1);
        if (row.text(1).equals("list")) {
            Role role = switch (row.text(4).startsWith("vertex_ind") ? element.name() : "") {
                case "face" -> Role.CORNER;
                case "tristrips" -> Role.STRIP;
                default -> Role.OTHER;
            };
            element.fields().add(new Field(type(3), type(2), role, -1));
        } else {
            element.fields().add(scalar(element.name(), type(1), row.text(2)));
        }
    }

    private NumberType type(int word) {
        return NumberType.named(row.text(word))
                .orElseThrow(() -> row.error(
                        Messages.quote(row.text(word)) + " is not a type of PLY, such as float, int or uchar."));
    }

    private Field scalar(String element, NumberType type, String name) {
        boolean movable = type == NumberType.FLOAT || type == NumberType.DOUBLE;
        if (element.equals("vertex") && Mesh.AXES.contains(name)) {
            if (!movable) {
                throw row.error(
                        "coordinates must be float or double, so that they can move. Export the mesh again with those.");
            }
            return new Field(type, null, Role.COORDINATE, Mesh.AXES.indexOf(name));
        }
        if (movable && NORMAL_AXES.contains(name) && List.of("vertex", "face").contains(element)) {
            return new Field(type, null, Role.NORMAL, NORMAL_AXES.indexOf(name));
        }
        boolean end = element.equals("edge") && List.of("vertex1", "vertex2").contains(name);
        return new Field(type, null, end ? Role.CORNER : Role.OTHER, -1);
    }

    private void readItem(Element element) {
        cell = 0;
        if (binary == null && !row.next()) {
            throw cutShort();
        }
        boolean isVertex = element.name().equals("vertex");
        if (isVertex) {
            mesh.addPoint();
        }
        StoredVectors normals = isVertex ? vertexNormals : faceNormals;
        int normalsBefore = normals.count();
        int facesBefore = mesh.faces.count();
        int ends = 0;
        boolean placed = true;
        for (Field field : element.fields()) {
            if (field.lengthType() != null) {
                readList(field, next(field.lengthType()));
            } else if (field.role() == Role.COORDINATE) {
                placed &= readCoordinate(field);
            } else if (field.role() == Role.NORMAL) {
                if (normals.count() == normalsBefore) {
                    normals.add();
                }
                readInto(normals, field);
            } else {
                double value = next(field.type());
                if (field.role() == Role.CORNER) {
                    mesh.faces.addCorner(value, line());
                    ends++;
                }
            }
        }
        if (ends > 0) {
            mesh.faces.end(false, line());
        }
        if (!placed) {
            mesh.points.removeLast();
            absent.set(mesh.points.count() + absentCount++);
        }
        // Normals are found by the number of their vertex or face, which this item may not have become.
        if (normals.count() > normalsBefore && (isVertex ? !placed : mesh.faces.count() == facesBefore)) {
            normals.removeLast();
        }
        if (binary == null && cell != row.size()) {
            throw error(
                    "the line has " + Messages.count(row.size(), "value") + ", but the header describes " + cell + ".");
        }
    }

    private void readList(Field field, double length) {
        if (!(length >= 0 && length == Math.rint(length))) {
            throw error("the length of a list must be a whole number that is not negative.");
        }
        if (field.role() == Role.STRIP) {
            readStrips(field.type(), length);
            return;
        }
        for (long i = 0; i < length; i++) {
            double value = next(field.type());
            if (field.role() == Role.CORNER) {
                mesh.faces.addCorner(value, line());
            }
        }
        if (field.role() == Role.CORNER) {
            mesh.faces.endAny(line());
        }
    }

    /** Each corner makes a triangle with the two before it, wound each way in turn. A new strip starts after -1. */
    private void readStrips(NumberType type, double length) {
        double[] last = new double[2];
        int run = 0;
        for (long i = 0; i < length; i++) {
            double corner = next(type);
            if (corner == -1) {
                run = 0;
                continue;
            }
            // Repeated corners only join strips.
            if (run >= 2 && last[0] != last[1] && corner != last[0] && corner != last[1]) {
                mesh.faces.addCorner(last[0], line());
                mesh.faces.addCorner(last[1], line());
                mesh.faces.addCorner(corner, line());
                mesh.faces.end(true, line());
            }
            last[run++ % 2] = corner;
        }
    }

    /** Returns whether the coordinate is there. */
    private boolean readCoordinate(Field field) {
        if (binary == null && !(isCloud && isNan())) {
            mesh.setCoordinate(field.axis(), row, cell++);
            return true;
        }
        double value = readInto(mesh.points, field);
        if (Double.isInfinite(value) || (Double.isNaN(value) && !isCloud)) {
            throw error("vertex " + (mesh.points.count() - 1 + absentCount) + " needs finite coordinates, but has "
                    + value + ".");
        }
        if (mesh.points.count() % 65_536 == 0) {
            IoFailures.checkInterrupt();
        }
        return !Double.isNaN(value);
    }

    private boolean isNan() {
        return row.end(cell) - row.start(cell) <= "-nan".length()
                && NAN.matcher(row.text(cell)).matches();
    }

    private double readInto(StoredVectors vectors, Field field) {
        if (binary == null) {
            next(field.type());
            return vectors.set(field.axis(), row, cell - 1);
        }
        int start = binary.position();
        int length = field.type() == NumberType.FLOAT ? StoredVectors.FLOAT : StoredVectors.DOUBLE;
        double value = next(field.type());
        vectors.set(field.axis(), value, start, length);
        return value;
    }

    private double next(NumberType type) {
        if (binary == null ? cell >= row.size() : binary.remaining() < type.bytes) {
            throw cutShort();
        }
        return binary != null ? type.read(binary) : NumberParser.plain(row.bytes(), row.start(cell), row.end(cell++));
    }

    private long line() {
        return binary == null ? row.line() : 0;
    }

    private InvalidInputException cutShort() {
        return error("there is less data than the header describes, so the file may be cut short.");
    }

    private InvalidInputException error(String problem) {
        return binary == null ? row.error(problem) : Messages.error(row.file(), problem);
    }
}

package io.graphsure.maps;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.Damage;
import io.graphsure.fixtures.SharedData;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.PointReader;
import io.graphsure.io.SignalReader;
import io.graphsure.io.option.Contiguity;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/**
 * The map is from the script beside it: a ring, the island in it, two strips as one, and a square at the ring's corner.
 */
class ShapefileTest extends MapTest {
    /** In degrees near the equator. */
    private static final double TENTH_OF_MILLIMETRE = 1e-9;

    private static final double THIRTY_METRES = 30 / 111_000.0;

    private Path map;

    @BeforeEach
    void copyTheMap() throws IOException {
        for (String part : List.of("shp", "shx", "dbf", "cpg", "prj")) {
            Files.copy(Path.of("src/test/files/towns." + part), folder.resolve("towns." + part));
        }
        map = folder.resolve("towns.shp");
    }

    @Test
    void shapesGiveNeighboursCentroidsAndOutlines() {
        assertThat(edges(map, Contiguity.QUEEN)).containsExactly("0-1", "0-2", "0-3");
        assertThat(edges(map, Contiguity.ROOK)).containsExactly("0-1", "0-2");
        LabeledGraph points = new PointReader().read(map);
        assertThat(points.labels()).containsExactly("007", "012", "031", "044");
        assertThat(points.coordinates().orElseThrow().axis(0))
                .containsExactly(new double[] {1500, 1500, 6500, -500}, within(1e-9));
        assertThat(points.outlines().orElseThrow())
                .extracting(rings -> rings.length)
                .containsExactly(2, 1, 2, 1);
    }

    @Test
    void aResultIsGeoJsonWithTheHolesTheSystemAndTheOtherAttributes() throws IOException {
        Path out = writeTenfold(new SignalReader().join(map, new GraphReader().read(map)), "out.geojson");
        assertThat(Files.readString(out))
                .contains(
                        "British_National_Grid",
                        "\"name\":\"Łódź\",\"cases\":40.0},\"geometry\":{\"type\":\"Polygon\"",
                        "\"cases\":null",
                        "MultiPolygon");
        assertThat(edges(out, Contiguity.ROOK)).containsExactly("0-1", "0-2");
        assertThatThrownBy(() -> writeTenfold(new SignalReader().read(map), "out.shp"))
                .hasMessageContaining(".geojson");
    }

    @Test
    void aDeletedRecordTakesItsShapeWithItAndTheIndexIsOptional() throws IOException {
        Path table = folder.resolve("towns.dbf");
        Files.writeString(table, Files.readString(table, ISO_8859_1).replace(" 012", "*012"), ISO_8859_1);
        Files.delete(folder.resolve("towns.shx"));
        assertThat(new GraphReader().read(map).labels()).containsExactly("007", "031", "044");
        assertThat(edges(map, Contiguity.ROOK)).containsExactly("0-1");
    }

    /**
     * Writes a table with one field and the same bytes in each record, and returns the cell as the CSV of a result has
     * it.
     */
    private String cellOf(char type, String hex, int driver, String page) throws IOException {
        byte[] cell = HexFormat.of().parseHex(hex);
        ByteBuffer table = ByteBuffer.allocate(97 + 4 * (2 + cell.length)).order(ByteOrder.LITTLE_ENDIAN);
        table.put(0, (byte) 3)
                .putInt(4, 4)
                .putShort(8, (short) 97)
                .putShort(10, (short) (2 + cell.length))
                .put(29, (byte) driver);
        table.put(32, (byte) 'v')
                .put(43, (byte) 'N')
                .put(48, (byte) 1)
                .put(64, (byte) 'c')
                .put(75, (byte) type)
                .put(80, (byte) cell.length)
                .position(96)
                .put((byte) '\r');
        for (int record = 0; record < 4; record++) {
            table.put((byte) ' ').put((byte) '7').put(cell);
        }
        Files.write(folder.resolve("towns.dbf"), table.array());
        Files.writeString(folder.resolve("towns.cpg"), page);
        return Files.readAllLines(
                        writeTenfold(new SignalReader().columns(List.of("v")).read(map), "out.csv"))
                .get(1)
                .substring("70,".length());
    }

    /** The bytes are from Python's codecs. */
    @ParameterizedTest
    @CsvSource({
        "①番, 874094d4, 0, 'SJIS'",
        "똠양, 8c63bee7, 121, ''",
        "Пермь, 8fa5e0acec, 101, ''",
        "Győr, 4779f572, 87, 'ANSI 1250'",
        "Šalys, d0616c7973, 0, '885913'",
        "Ωραίο, cea9cf81ceb1ceafcebf, 87, ''",
        "Besançon, 426573616ee76f6e, 0, ''"
    })
    void textIsDecodedAsTheFileStates(String text, String hex, int driver, String page) throws IOException {
        assertThat(cellOf('C', hex + "2020", driver, page)).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource({
        "D, 15821010, 1582-10-10",
        "D, 20171015, 2017-10-15",
        "D, 00000000, ''",
        "N, '  NaN', ''",
        "F, -inf, ''",
        "N, *****, ''",
        "N, ' 1.25E+1', 12.5",
        "L, Y, true"
    })
    void otherFieldsKeepTheirMeaning(char type, String stored, String expected) throws IOException {
        assertThat(cellOf(type, HexFormat.of().formatHex(stored.getBytes(ISO_8859_1)), 0, ""))
                .isEqualTo(expected);
    }

    @Test
    void aZippedShapefileMayLieInAFolderBesideAnother() throws IOException {
        Path archive = folder.resolve("download.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (String name :
                    List.of("2020/Towns.SHP", "2020/Towns.dbf", "__MACOSX/2020/._Towns.shp", "2020/roads.shp")) {
                zip.putNextEntry(new ZipEntry(name));
                Files.copy(name.endsWith("dbf") ? folder.resolve("towns.dbf") : map, zip);
            }
        }
        assertThat(new GraphReader().sheet("towns").read(archive).labels()).containsExactly("007", "012", "031", "044");
        assertThatThrownBy(() -> new GraphReader().read(archive))
                .hasMessageContaining("2 layers: \"Towns\", \"roads\"");
    }

    @Test
    void aFalseCountOfPointsIsRefused() throws IOException {
        Files.write(
                map,
                ByteBuffer.wrap(Files.readAllBytes(map))
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putInt(148, 2_000_000_000)
                        .array());
        assertThatThrownBy(() -> new GraphReader().read(map)).hasMessageContaining("shape 1 does not have the size");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shp", "shx", "dbf"})
    void damageIsRefusedOrHarmless(String part) throws IOException {
        Damage.check(
                folder.resolve("towns." + part),
                200,
                () -> new SignalReader().join(map, new GraphReader().read(map)).close());
    }

    /**
     * The counts are PySAL's, whose rook joins polygons that have a side with the same two corners. Each further edge
     * must be a border whose corners differ, which JTS's overlay measures.
     */
    @ParameterizedTest
    @CsvSource({"geojson-columbus/columbus.json, 118, 100, 0", "shapefile-olinda/olinda1.shp, 1370, 1258, 7"})
    void realMapsHaveTheirKnownNeighbours(String file, int queen, int rook, int further) {
        Path real = SharedData.path("field/native/" + file);
        assertThat(edges(real, Contiguity.QUEEN)).hasSize(queen);
        List<double[][]> outlines = new GraphReader().read(real).outlines().orElseThrow();
        Set<String> withCommonSide = withCommonSide(outlines);
        List<String> ours = edges(real, Contiguity.ROOK);
        assertThat(withCommonSide).hasSize(rook);
        assertThat(ours).containsAll(withCommonSide).hasSize(rook + further);
        ours.removeAll(withCommonSide);
        for (String edge : ours) {
            String[] ends = edge.split("-", -1);
            Geometry one = border(outlines.get(Integer.parseInt(ends[0])));
            Geometry other = border(outlines.get(Integer.parseInt(ends[1])));
            assertThat(one.intersection(other.buffer(TENTH_OF_MILLIMETRE)).getLength())
                    .as(edge)
                    .isGreaterThan(THIRTY_METRES);
        }
    }

    private static Set<String> withCommonSide(List<double[][]> outlines) {
        Map<Set<Coordinate>, Integer> owners = new HashMap<>();
        Set<String> pairs = new HashSet<>();
        for (int polygon = 0; polygon < outlines.size(); polygon++) {
            for (double[] ring : outlines.get(polygon)) {
                Coordinate[] corners = corners(ring);
                for (int i = 1; i < corners.length; i++) {
                    Set<Coordinate> side = Set.copyOf(List.of(corners[i - 1], corners[i]));
                    Integer owner = owners.putIfAbsent(side, polygon);
                    if (owner != null && owner != polygon && side.size() == 2) {
                        pairs.add(owner + "-" + polygon);
                    }
                }
            }
        }
        return pairs;
    }

    private static Coordinate[] corners(double[] ring) {
        return IntStream.range(0, ring.length / 2)
                .mapToObj(i -> new Coordinate(ring[2 * i], ring[2 * i + 1]))
                .toArray(Coordinate[]::new);
    }

    private static Geometry border(double[][] rings) {
        GeometryFactory factory = new GeometryFactory();
        return factory.buildGeometry(Arrays.stream(rings)
                .map(ring -> factory.createLineString(corners(ring)))
                .toList());
    }
}

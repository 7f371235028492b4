package io.graphsure.maps;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.fixtures.Damage;
import io.graphsure.io.GraphReader;
import io.graphsure.io.LabeledGraph;
import io.graphsure.io.PointReader;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.option.Contiguity;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeoJsonTest extends MapTest {
    /** Single quotes stand for double ones. The members are in alphabetical order, as some writers sort them. */
    private static String box(double left, double low, double right, double high, String properties) {
        return String.format(
                Locale.ROOT,
                "{'geometry':{'coordinates':[[[%1$s,%2$s],[%3$s,%2$s],[%3$s,%4$s],[%1$s,%4$s],[%1$s,%2$s]]],'type':'Polygon'},'properties':{%5$s},'type':'Feature'}",
                left,
                low,
                right,
                high,
                properties);
    }

    private Path map(String... features) throws IOException {
        return Files.writeString(
                folder.resolve("map.json"),
                ("{'features':[" + String.join(",", features) + "],'type':'FeatureCollection'}").replace('\'', '"'));
    }

    private Path row() throws IOException {
        return map(
                box(0, 0, 1, 1, "'id':1,'zone':3,'name':'Ash','y':1.5,'tags':{'a':[1]}"),
                box(1, 0, 2, 1, "'id':2,'zone':1,'name':'Elm','y':2.5"),
                box(2, 0, 3, 1, "'id':3,'zone':2,'name':'Note: to be checked','y':null"));
    }

    @Test
    void aGridHasTheNeighboursOfAChessboard() throws IOException {
        Path grid = map(IntStream.range(0, 30)
                .mapToObj(v -> box(v % 6, Math.floor(v / 6.0), v % 6 + 1, Math.floor(v / 6.0) + 1, ""))
                .toArray(String[]::new));
        assertThat(edges(grid, Contiguity.ROOK)).hasSize(5 * 5 + 6 * 4);
        assertThat(edges(grid, Contiguity.QUEEN)).hasSize(5 * 5 + 6 * 4 + 2 * 5 * 4);
    }

    @Test
    void bricksTouchWithoutSharingACorner() throws IOException {
        assertThat(edges(map(box(0, 0, 2, 1, ""), box(1, 1, 3, 2, "")), Contiguity.ROOK))
                .containsExactly("0-1");
    }

    /** The seam is 8 cm in degrees and in metres, and the last gap is 80 m. */
    @ParameterizedTest
    @CsvSource({"1, 1e-6, QUEEN", "1, -1e-6, ROOK", "80000, 0.08, ROOK", "80000, 0.08, QUEEN"})
    void aSeamIsClosedAndAGapIsNot(double side, double seam, Contiguity rule) throws IOException {
        Path map = map(
                box(0, 0, side, side, ""),
                box(side + seam, 0, 2 * side, side, ""),
                box(side + seam, side, 2 * side, 2 * side, ""),
                box(2.001 * side, 0, 3 * side, side, ""));
        assertThat(edges(map, rule))
                .isEqualTo(rule == Contiguity.ROOK ? List.of("0-1", "1-2") : List.of("0-1", "0-2", "1-2"));
    }

    @ParameterizedTest
    @CsvSource({"-180, QUEEN", "-180, ROOK", "0, ROOK"})
    void theEdgesOfAWorldMapMeet(double west, Contiguity rule) throws IOException {
        assertThat(edges(
                        map(
                                box(west + 359, 0, west + 360, 1, ""),
                                box(west, 0, west + 1, 1, ""),
                                box(west, 5, west + 1, 6, "")),
                        rule))
                .containsExactly("0-1");
    }

    @ParameterizedTest
    @CsvSource({
        "EPSG:9755, true",
        "urn:ogc:def:crs:EPSG::6706, true",
        "http://www.opengis.net/def/crs/EPSG/0/3824, true",
        "EPSG:3857, false",
        "EPSG:32633, false",
        "my own grid, false"
    })
    void theSystemSaysWhetherSmallCoordinatesAreDegrees(String system, boolean degrees) throws IOException {
        Path file = map(box(10, 40, 11, 41, ""));
        Files.writeString(
                file,
                Files.readString(file)
                        .replaceFirst(
                                "\\{", "{\"crs\":{\"type\":\"name\",\"properties\":{\"name\":\"" + system + "\"}},"));
        assertThat(new PointReader().read(file).coordinates().orElseThrow().isGeographic())
                .isEqualTo(degrees);
    }

    @ParameterizedTest
    @ValueSource(strings = {"'kind':'Topology'", "'type':'Topology'", "'origin':'esriGeometryPolygon'"})
    void aSequenceOfFeaturesMayHaveAnyProperty(String property) throws IOException {
        Path file = Files.writeString(
                folder.resolve("map.seq"),
                ("\u001e" + box(0, 0, 1, 1, property) + "\n\u001e" + box(1, 0, 2, 1, property) + "\n")
                        .replace('\'', '"'));
        assertThat(edges(file, Contiguity.ROOK)).containsExactly("0-1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name,v~Ash,1~Elm,2~Oak,3", "town,v~Ash,1~Elm,2~Oak,3~Yew,4"})
    void aRegionInTwoFeaturesIsNamed(String table) throws IOException {
        LabeledGraph map = new GraphReader()
                .read(map(
                        box(0, 0, 1, 1, "'name':'Ash'"),
                        box(1, 0, 2, 1, "'name':'Elm'"),
                        box(2, 0, 3, 1, "'name':'Oak'"),
                        box(3, 0, 4, 1, "'name':'Elm'")));
        Path file = Files.writeString(folder.resolve("v.csv"), table.replace('~', '\n'));
        assertThatThrownBy(() -> new SignalReader().join(file, map)).hasMessageContaining("\"Elm\" is there twice");
    }

    @Test
    void codesThatAreStoredAsTextAreNoSignals() throws IOException {
        Path file = map(
                box(0, 0, 1, 1, "'state':'36','tract':'0100','y':1"),
                box(1, 0, 2, 1, "'state':'36','tract':'0100','y':4"));
        try (SignalTable table = new SignalReader().join(file, new GraphReader().read(file))) {
            assertThat(table.names()).containsExactly("y");
        }
    }

    @Test
    void theOtherColumnsOfATableBecomeProperties() throws IOException {
        Path file = Files.writeString(
                folder.resolve("v.csv"), "town,note,zip,v\nElm,\"wet, cold\",007,2.5\nAsh,,012,1.5\n");
        assertThat(Files.readString(
                        writeTenfold(new SignalReader().join(file, new GraphReader().read(row())), "out.geojson")))
                .contains("\"town\":\"Elm\",\"note\":\"wet, cold\",\"zip\":\"007\",\"v\":25.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"zone,v~1,20~2,30~3,10", "id,v~2,20~3,30~1,10", "town,v~Elm,20~Ash,10"})
    void aTableIsJoinedOnTheAttributeThatItUses(String table) throws IOException {
        Path file = Files.writeString(folder.resolve("v.csv"), table.replace('~', '\n'));
        Path out = writeTenfold(new SignalReader().join(file, new GraphReader().read(row())), "out.geojson");
        try (SignalTable written = new SignalReader().columns(List.of("v")).read(out)) {
            assertThat(written.signal(0)).containsExactly(100, 200, table.startsWith("town") ? Double.NaN : 300);
        }
    }

    @Test
    void attributesAreSignalsAndTheRestIsKept() throws IOException {
        SignalTable table = new SignalReader().columns(List.of("y")).join(row(), new GraphReader().read(row()));
        assertThat(table.signal(0)).containsExactly(1.5, 2.5, Double.NaN);
        assertThat(Files.readString(writeTenfold(table, "out.any")))
                .contains("{\"id\":1,\"zone\":3,\"name\":\"Ash\",\"y\":15.0,\"tags\":{\"a\":[1]}}");
    }

    @Test
    void aMapPlacesAnotherGraph() throws IOException {
        LabeledGraph graph =
                new GraphReader().read(Files.writeString(folder.resolve("edges.csv"), "source,target\nElm,Ash\n"));
        LabeledGraph placed = new PointReader().addCoordinates(row(), graph);
        int elm = placed.labels().indexOf("Elm");
        assertThat(placed.coordinates().orElseThrow().get(elm, 0)).isEqualTo(1.5);
        assertThat(placed.outlines().orElseThrow().get(elm)[0]).containsExactly(1, 0, 2, 0, 2, 1, 1, 1, 1, 0);
    }

    @Test
    void aCountryAcrossTheDateLineHasItsMiddleThere() throws IOException {
        Path fiji = map(
                "{'type':'Feature','geometry':{'type':'MultiPolygon','coordinates':[[[[177,0],[180,0],[180,1],[177,1]]],[[[-180,0],[-179,0],[-179,1],[-180,1]]]]}}");
        assertThat(new PointReader().read(fiji).coordinates().orElseThrow().get(0, 0))
                .isCloseTo(179, within(1e-9));
    }

    @Test
    void aFileEditedByHandAndAGzippedOneAreRead() throws IOException {
        String text = Files.readString(row());
        Path edited = Files.writeString(folder.resolve("edited.geojson"), "// by hand\n" + text.replace("}],", "},],"));
        Path packed = folder.resolve("packed.geojson.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            out.write(text.getBytes(UTF_8));
        }
        assertThat(edges(edited, Contiguity.QUEEN)).containsExactly("0-1", "1-2");
        assertThat(edges(packed, Contiguity.QUEEN)).containsExactly("0-1", "1-2");
    }

    @Test
    void stackedPolygonsAreRefused() throws IOException {
        Path stack = map(Collections.nCopies(700, box(0, 0, 1, 1, "")).toArray(String[]::new));
        assertThatThrownBy(() -> new GraphReader().read(stack)).hasMessageContaining("on top of each other");
    }

    @Test
    void damageIsRefusedOrHarmless() throws IOException {
        Path file = row();
        Damage.check(
                file,
                400,
                () -> new SignalReader()
                        .join(file, new GraphReader().read(file))
                        .close());
    }
}

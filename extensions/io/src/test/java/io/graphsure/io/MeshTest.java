package io.graphsure.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTest extends FileTest {
    @Test
    void objKeepsAllButItsCoordinatesAndNormals() throws IOException {
        String faces = " / vn 2 2 2 / f 1//1 2/1/1 -3 -2";
        LabeledGraph mesh =
                graphs.read(file("m.obj", "# scan / v 0.0 0 0 / v 2 0 0 1 1 1 / v 2 2 0 / v 0 2 0 / v 6 6 6" + faces));
        assertThat(edges(mesh)).isEqualTo("1-2=1.0 1-4=1.0 2-3=1.0 3-4=1.0");
        assertThat(count(mesh.repairs(), Repair.Kind.UNUSED_VERTICES)).isEqualTo(1);
        assertThat(halved(SignalTable.ofMesh(mesh)))
                .isEqualTo("# scan / v 0.0 0 0 / v 1 0 0 1 1 1 / v 1 1 0 / v 0 1 0 / v 3 3 3"
                        + faces.replace("2 2 2", "0 0 1"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "OFF / 3 1 0",
                "ply / format ascii 1.0 / element vertex 3 / property float z / property float x / property float y / element face 1 / property list uchar int vertex_indices / end_header"
            })
    void offAndPlyKeepAllButTheirCoordinates(String header) throws IOException {
        LabeledGraph mesh = graph(header + " / 2 0 0 / 0 4 0 / 0 0 6 / 3 0 1 2");
        assertThat(edges(mesh)).isEqualTo("0-1=1.0 0-2=1.0 1-2=1.0");
        assertThat(halved(SignalTable.ofMesh(mesh))).isEqualTo(header + " / 1 0 0 / 0 2 0 / 0 0 3 / 3 0 1 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"little", "big"})
    void binaryPlyKeepsAllButItsCoordinates(String order) throws IOException {
        SignalTable table = SignalTable.ofMesh(graphs.read(Files.write(folder.resolve("m.ply"), binaryPly(order, 1))));
        try (table;
                TableWriter writer = table.writer()) {
            double[] tripled = {0, 3, 6};
            writer.put(0, tripled).put(1, tripled).put(2, tripled).writeTo(folder.resolve("m.ply"));
        }
        assertThat(folder.resolve("m.ply")).hasBinaryContent(binaryPly(order, 3));
    }

    private static final String PLY_START =
            "ply / format ascii 1.0 / element vertex 4 / property float x / property float y / property float z / ";

    /** Each file has a square in z = 0, which is stood upright, with a stale normal where it has N. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "v 0 0 0 / v 1 0 0 / v 1 @ / v 0 @ / vn N / f 1//1 2//1 3//1 4//-1",
                "v 0 0 0 / v 1 0 0 / v 1 @ / v 0 @ / vn N / vn N / vn N / vn N / f 1 2 3 / f 4 3 1",
                "NOFF / 4 1 0 / 0 0 0 N / 1 0 0 N / 1 @ N / 0 @ N / 4 0 1 2 3",
                PLY_START
                        + "property float nx / property float ny / property float nz / element face 1 / property list uchar int vertex_indices / end_header / 0 0 0 N / 1 0 0 N / 1 @ N / 0 @ N / 4 0 1 2 3",
                PLY_START
                        + "element face 1 / property float nx / property float ny / property float nz / property list uchar int vertex_indices / end_header / 0 0 0 / 1 0 0 / 1 @ / 0 @ / N 4 0 1 2 3"
            })
    void storedNormalsFollowTheFacesAndKeepTheirSide(String form) throws IOException {
        String name = form.startsWith("v") ? "m.obj" : "m.txt";
        String flat = form.replace("@", "1 0").replace(" N", " 0 0.6 0.8");
        try (SignalTable table = SignalTable.ofMesh(graphs.read(file(name, flat)));
                TableWriter writer = table.writer()) {
            writer.put(0, table.signal(0))
                    .put(1, table.signal(2))
                    .put(2, table.signal(1))
                    .writeTo(folder.resolve("out"));
        }
        assertThat(Files.readAllLines(folder.resolve("out")))
                .containsExactly(
                        form.replace("@", "0 1").replace(" N", " 0 1 0").split(" / ", -1));
    }

    @Test
    void verticesAtOnePlaceAreWeldedOnRequest() throws IOException {
        String faces = " / f 1 2 3 / f 4 5 6";
        LabeledGraph soup =
                graphs.read(file("m.obj", "v 0 0 0 / v 2 0 0 / v 0 2 0 / v 2 -0 0 / v 2 2 4 / v 0 2 0" + faces));
        assertThat(SignalTable.ofMesh(soup).graph().vertexCount()).isEqualTo(6);
        SignalTable welded = SignalTable.ofWeldedMesh(soup);
        assertThat(edges(welded.labeledGraph())).isEqualTo("1-2=1.0 1-3=1.0 2-3=1.0 2-5=1.0 3-5=1.0");
        assertThat(welded.faces()).isDeepEqualTo(new int[][] {{0, 1, 2}, {1, 3, 2}});
        assertThat(count(welded.repairs(), Repair.Kind.COINCIDENT_POINTS)).isEqualTo(2);
        assertThat(halved(welded)).isEqualTo("v 0 0 0 / v 1 0 0 / v 0 1 0 / v 1 -0 0 / v 1 1 2 / v 0 1 0" + faces);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "v 0 0 0 / o \"part 7 / v 1 0 0 / v 0 1 0 / v 1 1 0 / usemtl \"a / f 1 2 3 / f 3 2 4",
                PLY_START
                        + "obj_info \"5 / element face 2 / property list uchar int vertex_indices / comment \"bolt / end_header / @ / 3 0 1 2 / 3 2 1 3",
                "OFF # a square / 4 3 0 / @ / 3 0 1 2 / 1 3 / 3 2 1 3",
                "v 0 0 0 / v 1 0 0 / v 0 1 0 / v 1 1 0 / f 1 2\\ / 3 / l 1 2 / f 3/1 \\ / 2/1\\ / 4/1",
                PLY_START
                        + "element face 2 / property list uchar int64 vertex_indices / end_header / @ / 3 0 1 2 / 3 2 1 3",
                PLY_START
                        + "element tristrips 1 / property list int int vertex_indices / end_header / @ / 8 0 1 2 3 3 -1 0 1"
            })
    void rarerSpellingsOfFacesGiveTheSameOnes(String form) throws IOException {
        String text = form.replace("@", "0 0 0 / 1 0 0 / 0 1 0 / 1 1 0");
        LabeledGraph mesh =
                graphs.read(file(form.startsWith("v") ? "m.obj" : form.startsWith("O") ? "m.off" : "m.ply", text));
        assertThat(SignalTable.ofMesh(mesh).faces()).isDeepEqualTo(new int[][] {{0, 1, 2}, {2, 1, 3}});
    }

    @Test
    void aCloudsPointsWithoutAPlaceAreLeftOutAndKeepTheirNumbers() throws IOException {
        String header = PLY_START + "end_header / ";
        LabeledGraph cloud = new PointReader().read(file("c.ply", header + "2 0 0 / nan nan NaN / 0 2 0 / 0 0 2"));
        assertThat(cloud.labels()).containsExactly("0", "2", "3");
        assertThat(count(cloud.repairs(), Repair.Kind.MISSING_VALUES)).isEqualTo(1);
        assertThat(halved(SignalTable.ofMesh(cloud))).isEqualTo(header + "1 0 0 / nan nan NaN / 0 1 0 / 0 0 1");
    }

    static byte[] binaryPly(String order, int scale) {
        String header =
                "ply\nformat binary_" + order + "_endian 1.0\nelement vertex 3\nproperty float x\nproperty double y\n"
                        + "property uchar red\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n";
        ByteBuffer bytes = ByteBuffer.allocate(header.length() + 3 * 17 + 13)
                .order(order.equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(US_ASCII));
        for (int place = 0; place < 3 * scale; place += scale) {
            bytes.putFloat(place).putDouble(place).put((byte) 200).putFloat(place);
        }
        return bytes.put((byte) 3).putInt(0).putInt(1).putInt(2).array();
    }

    @ParameterizedTest
    @ValueSource(strings = {"NSTOFF", "CNSTOFF", "STNCOFF"})
    void thePrefixesOfOffComeInAnyOrder(String keyword) throws IOException {
        String rest = " 1 1 1 1 0 0";
        assertThat(halved(SignalTable.ofMesh(graph(keyword + " / 3 1 0 / 0 0 0 0 0.6 0.8" + rest + " / 2 0 0 0 0.6 0.8"
                        + rest + " / 0 2 0 0 0.6 0.8" + rest + " / 3 0 1 2"))))
                .contains(" / 1 0 0 0 0 1" + rest);
    }
}

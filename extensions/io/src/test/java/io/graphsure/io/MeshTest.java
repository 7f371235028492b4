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
    void objKeepsAllButItsCoordinates() throws IOException {
        String faces = " / vn 2 2 2 / f 1//1 2/1/1 -3 -2";
        LabeledGraph mesh =
                graphs.read(file("m.obj", "# scan / v 0.0 0 0 / v 2 0 0 1 1 1 / v 2 2 0 / v 0 2 0 / v 6 6 6" + faces));
        assertThat(edges(mesh)).isEqualTo("1-2=1.0 1-4=1.0 2-3=1.0 3-4=1.0");
        assertThat(count(mesh.repairs(), Repair.Kind.UNUSED_VERTICES)).isEqualTo(1);
        assertThat(halved(SignalTable.ofMesh(mesh)))
                .isEqualTo("# scan / v 0.0 0 0 / v 1 0 0 1 1 1 / v 1 1 0 / v 0 1 0 / v 3 3 3" + faces);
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
}

package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.io.repair.Repair;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.zip.DeflaterInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GiftiTest extends FileTest {
    private static final String TRIANGLES = array("TRIANGLE", "INT32", 2, 3, "0 1 2 2 1 3");
    private static final String SURFACE = array("POINTSET", "FLOAT32", 4, 3, "0 0 0 2 0 0 0 2 0 2 2 4") + TRIANGLES;

    private static String array(String intent, String type, long rows, int columns, String data) {
        return "<DataArray Intent='NIFTI_INTENT_" + intent + "' DataType='NIFTI_TYPE_" + type
                + "' Dimensionality='2' Dim0='" + rows + "' Dim1='" + columns
                + "' ArrayIndexingOrder='RowMajorOrder' Encoding='ASCII' Endian='BigEndian'><Data>" + data
                + "</Data></DataArray>";
    }

    private Path gifti(String arrays) throws IOException {
        return file(
                "file.xml",
                "<?xml version='1.0'?> / <!DOCTYPE GIFTI SYSTEM 'absent.dtd'> / <GIFTI Version='1.0'>" + arrays
                        + "</GIFTI>");
    }

    private static String deflated(byte[] bytes) throws IOException {
        try (DeflaterInputStream in = new DeflaterInputStream(new ByteArrayInputStream(bytes))) {
            return Base64.getEncoder().encodeToString(in.readAllBytes());
        }
    }

    @Test
    void aSurfaceComesBackWithItsNormalsAndMetadata() throws IOException {
        String note = "<MetaData><MD><Name>Note</Name><Value><![CDATA[a < é]]></Value></MD></MetaData>";
        String flat = array("POINTSET", "FLOAT32", 4, 3, "0 0 0 2 0 0 0 2 0 2 2 0") + TRIANGLES;
        LabeledGraph mesh = graphs.read(gifti(note + flat + array("VECTOR", "FLOAT32", 4, 3, "0 0.6 0.8 ".repeat(4))));
        assertThat(edges(mesh)).isEqualTo("0-1=1.0 0-2=1.0 1-2=1.0 1-3=1.0 2-3=1.0");
        assertThat(halved(SignalTable.ofMesh(mesh)))
                .contains(
                        note,
                        "absent.dtd",
                        "0.0 0.0 0.0 / 1.0 0.0 0.0 / 0.0 1.0 0.0 / 1.0 1.0 0.0",
                        "0.0 0.0 1.0 / ".repeat(4),
                        ">0 1 2 2 1 3<");
    }

    @ParameterizedTest
    @CsvSource({"Base64Binary, false", "GZipBase64Binary, false", "GZipBase64Binary, true"})
    void binaryDataIsReadByColumnAndWrittenAsFloats(String encoding, boolean trueGzip) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(32);
        bytes.asIntBuffer().put(new int[] {1, 2, 3, 4, 5, 6, 7, -8});
        String data = encoding.startsWith("G") && !trueGzip
                ? deflated(bytes.array())
                : Base64.getEncoder().encodeToString(trueGzip ? gzip(bytes.array()) : bytes.array());
        LabeledGraph surface = graphs.read(gifti(SURFACE));
        SignalTable table = signals.join(
                gifti(array("NONE", "INT32", 4, 2, data)
                        .replace("ASCII", encoding)
                        .replace("RowM", "ColumnM")),
                surface);
        assertThat(table.signals()).containsExactly(new double[] {1, 2, 3, 4}, new double[] {5, 6, 7, -8});
        bytes.asFloatBuffer().put(new float[] {0.5f, 1, 1.5f, 2, 2.5f, 3, 3.5f, -4});
        assertThat(halved(table))
                .contains(
                        "NIFTI_TYPE_FLOAT32",
                        encoding.startsWith("G")
                                ? deflated(bytes.array())
                                : Base64.getEncoder().encodeToString(bytes.array()));
    }

    @Test
    void dataIsChosenByNameAndLabelsPassThrough() throws IOException {
        String named = array("SHAPE", "FLOAT32", 4, 1, "2 NaN -0.1 4")
                .replace("<Data>", "<MetaData><MD><Name>Name</Name><Value>depth</Value></MD></MetaData><Data>");
        Path both = gifti(
                SURFACE + array("LABEL", "INT32", 4, 1, "1 1 2 2") + array("NONE", "UINT8", 4, 1, "8 8 8 8") + named);
        assertThat(signals.join(both, graphs.read(both)).names()).containsExactly("array 4", "depth");
        SignalTable table =
                signals.columns(List.of("depth")).missing(List.of("-0.1")).join(both, graphs.read(both));
        assertThat(count(table.repairs(), Repair.Kind.MISSING_VALUES)).isEqualTo(2);
        assertThat(halved(table, writer -> writer.keepMissing(true)))
                .contains(">1 1 2 2<", ">8 8 8 8<", "1.0 / NaN / -0.1 / 2.0");
    }

    @Test
    void falseSizesAndDamageAreRefused() throws IOException {
        String zeros = deflated(new byte[1 << 20]);
        assertDataRefused(array("NONE", "FLOAT32", 4, 1, "1 2 3"), "count 4 values, but the data has 3");
        assertDataRefused(deflatedArray(4, zeros), "count 4 values, but the data has more");
        assertDataRefused(deflatedArray(200_000_000, zeros), "but the data has 262144");
        assertDataRefused(deflatedArray(1L << 40, zeros), "which is the limit");
        assertDataRefused(deflatedArray(1 << 18, zeros.substring(0, 400)), "damaged or cut short");
        assertDataRefused("<DataArray>", "well-formed XML");
        assertDataRefused("<a b=''/>".repeat(1_400_000), "tags, quotes and entities");
    }

    @Test
    void whatIsNotReadIsNamed() {
        String values = array("NONE", "FLOAT32", 4, 1, "1 2 3 4");
        assertDataRefused(values.replace("ASCII", "ExternalFileBinary"), "but was \"ExternalFileBinary\"");
        assertDataRefused(array("NODE_INDEX", "INT32", 4, 1, "3 2 1 0") + values, "NODE_INDEX");
        assertDataRefused(values.replace("NONE", "LABEL"), "only labels");
        assertRefused(() -> graphs.read(gifti(values)), "not a surface", "SignalReader.join");
        assertRefused(() -> graphs.read(gifti(SURFACE.replace("2 1 3", "2 1 4"))), "a corner is vertex 4");
    }

    @Test
    void anEntityOpensNoOtherFile() throws IOException {
        String entity = "<!DOCTYPE GIFTI [<!ENTITY other SYSTEM '"
                + file("other.txt", "1 2 3 4").toUri() + "'>]>";
        Path path = file("a.gii", entity + "<GIFTI>" + array("NONE", "FLOAT32", 4, 1, "&other;") + "</GIFTI>");
        assertRefused(() -> signals.read(path), "other.txt");
    }

    private static String deflatedArray(long rows, String data) {
        return array("NONE", "FLOAT32", rows, 1, data).replace("ASCII", "GZipBase64Binary");
    }

    private void assertDataRefused(String arrays, String words) {
        assertRefused(() -> signals.read(gifti(arrays)), words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"2 10 / 4 12 / 6 14 / 8 16", "2 4 6 8 10 12 14 16", "2 4 6 8 / 10 12 14 16"})
    void textByColumnIsReadAndWrittenAsNiBabelReadsIt(String data) throws IOException {
        SignalTable table =
                signals.read(gifti(array("NONE", "FLOAT32", 4, 2, data).replace("RowM", "ColumnM")));
        assertThat(table.signal(1)).containsExactly(10, 12, 14, 16);
        assertThat(halved(table)).contains("1.0 / 2.0 / 3.0 / 4.0 / 5.0 / 6.0");
    }
}

package io.graphsure.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.exception.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file gives a result or a message that names it, and never another failure. */
@Timeout(60)
@Tag("slow")
class MutationTest extends FileTest {
    private static final int TRIES = 200;
    private static final String[] PIECES =
            "\n~\r~,~;~\t~ ~\"~#~-~.~[~]~<~>~&~{'~0~1~9~e~x~NaN~2000000000~1e999~\0~é~/~\\~\n\n~id".split("~", -1);

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "csv => from,to,weight / a,b,1.5 / \"b\",c,2 / c,a,3",
                "txt => 1 2 {'weight': 2} / 2 3 {}",
                "csv => ,a,b,c / a,0,1,0 / b,1,0,2 / c,0,2,0",
                "csv => 0,1,0 / 1,0,2 / 0,2,0",
                "mtx => %%MatrixMarket matrix coordinate real symmetric / 3 3 2 / 2 1 1 / 3 2 4",
                "mtx => %%MatrixMarket matrix array real general / 2 2 / 0 / 1 / 1 / 0",
                "gal => 3 / 1 1 / 2 / 2 1 / 1 / 3 0",
                "gwt => 0 2 a b / 1 2 1 / 2 1 3",
                "gml => graph [ node [ id 1 label \"a&#233;\" graphics [ x 1 y 2 ] ] / node [ id 2 ] edge [ source 1 target 2 value 2 ] ]",
                "graphml => <graphml><key id='w' attr.name='weight'/><graph><node id='a'/><node id='b'/><edge source='a' target='b'><data key='w'>2</data></edge></graph></graphml>",
                "obj => v 0 0 0 / v 1 0 0 / v 0 1 0 / f 1/1 2//1 -1",
                "off => OFF / 3 1 0 / 0 0 0 / 1 0 0 / 0 1 0 / 3 0 1 2",
                "ply => ply / format ascii 1.0 / element vertex 2 / property float x / property float y / property float z / element face 1 / property list uchar int vertex_indices / end_header / 0 0 0 / 1 1 1 / 2 0 1"
            })
    void graphFiles(String extension, String content) throws IOException {
        mutate(extension, Files.readAllBytes(file("seed", content)), graphs::read);
    }

    @Test
    void binaryFiles() throws IOException {
        mutate("ply", MeshTest.binaryPly("big", 1), graphs::read);
        mutate("gz", gzip("a,b\nb,c\n".getBytes(UTF_8)), graphs::read);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x,y / 1,1.5,2 / 2,NA,3 / 3,\"4\",5",
                "T;; /  / time;1;2;3 / a;1,5;2;3 / b;4;5;6",
                "# v / 1.5 / 2 / 3",
                "1 2 3 / a 1 2 3 / b 4 5 6"
            })
    void tables(String content) throws IOException {
        LabeledGraph graph = graph("1,2 / 2,3 / 3,1");
        mutate("csv", Files.readAllBytes(file("seed", content)), path -> halved(signals.join(path, graph)));
    }

    @Test
    void pointsAndGroups() throws IOException {
        LabeledGraph graph = graph("a,b / b,c");
        mutate(
                "csv",
                "id,lat,lon\na,1,2\nb,3.5,4\nc,5,6\n".getBytes(UTF_8),
                path -> Neighborhood.nearest(1).connect(points.read(path)));
        mutate("csv", "id,g\na,n\nb,s\nc,s\n".getBytes(UTF_8), path -> signals.readGroups(path, graph, repair -> {}));
    }

    private interface Reading {
        Object read(Path path) throws IOException;
    }

    private void mutate(String extension, byte[] valid, Reading reading) throws IOException {
        Path path = folder.resolve("mutant." + extension);
        assertThat(reading.read(Files.write(path, valid))).isNotNull();
        Random random = new Random(Arrays.hashCode(valid));
        for (int i = 0; i < TRIES; i++) {
            StringBuilder text = new StringBuilder(new String(valid, ISO_8859_1));
            for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
                int at = random.nextInt(text.length() + 1);
                text.replace(
                        at,
                        at + random.nextInt(random.nextInt(8) == 0 ? 40 : 3),
                        random.nextInt(4) == 0 ? "" : PIECES[random.nextInt(PIECES.length)]);
            }
            try {
                reading.read(Files.writeString(path, text, ISO_8859_1));
            } catch (InvalidInputException refusal) {
                assertThat(refusal).hasMessageContaining("mutant");
            } catch (RuntimeException crash) {
                throw new AssertionError(
                        crash + " at " + crash.getStackTrace()[0] + " on "
                                + text.toString().replace("\n", " / "),
                        crash);
            }
        }
    }
}

package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ForeignFormatsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.txt    | *Vertices 2~1 "a"~2 "b"~*Edges~1 2      | Pajek     | read_pajek
            a.txt    | % made by hand~*vertices 2~*arcs~1 2    | Pajek     | read_pajek
            a.json   | {"nodes": [1, 2],~"links": []}          | JSON      | node_link_graph
            a.json   | [~[1, 2],~[2, 3]~]                      | JSON      | read_json
            a.json   | {"type": "Topology", "arcs": []}        | TopoJSON  | ogr2ogr
            a.gv     | digraph roads {~a -> b~}                | DOT       | read_dot
            a.xml    | <?xml version="1.0"?>~<gexf version="1"> | GEXF     | read_gexf
            a.kml    | <?xml version="1.0"?>~<kml xmlns="x">   | KML       | ogr2ogr
            a.bin    | PAR1^ 1~2 3                             | Parquet   | read_parquet
            a.dta    | <stata_dta><header>                     | Stata     | read_stata
            a.dta    | r^ 1~2 3                                | Stata     | read_stata
            a.gpkg   | SQLite format 3^ 1~2 3                  | GeoPackage | ogr2ogr
            a.json   | {"type": "FeatureCollection"}           | GeoJSON   | graphsure-maps
            """)
    void aKnownFormatIsNamedWithAWayToConvertIt(String name, String content, String format, String remedy)
            throws IOException {
        Path file = Files.writeString(
                folder.resolve(name), content.replace('~', '\n').replace('^', '\0'));
        assertThatThrownBy(() -> new GraphReader().read(file)).hasMessageContainingAll(format, remedy);
        assertThatThrownBy(() -> new PointReader().read(file)).hasMessageContainingAll(format, remedy);
        assertThatThrownBy(() -> new SignalReader().read(file)).hasMessageContainingAll(format, remedy);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16"})
    void matrixMarketIsNeverTakenForATable(String encoding) throws IOException {
        Path file = Files.writeString(
                folder.resolve("values.txt"),
                "%%MatrixMarket matrix coordinate real general\n4 2 3\n1 1 5\n2 2 7\n3 1 9\n",
                Charset.forName(encoding));
        try (SignalTable table = new SignalReader().read(file)) {
            assertThat(table.signals()).containsExactly(new double[] {5, 0, 9, 0}, new double[] {0, 7, 0, 0});
        }
        assertThat(new PointReader().read(file).coordinates().orElseThrow().axis(1))
                .containsExactly(0, 7, 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"edges.net", "edges.json", "edges.dot"})
    void anEdgeListMayHaveAnyName(String name) throws IOException {
        String edges = IntStream.range(0, 60)
                .mapToObj(v -> "c" + v + " c" + (v + 1) + "\n")
                .collect(Collectors.joining());
        assertThat(new GraphReader()
                        .read(Files.writeString(folder.resolve(name), edges))
                        .graph()
                        .edgeCount())
                .isEqualTo(60);
    }
}

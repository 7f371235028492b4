package io.graphsure.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.graphsure.core.graph.Graph;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.option.Symmetrization;
import io.graphsure.io.repair.Repair;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.jgrapht.Graphs;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.nio.graphml.GraphMLExporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GraphFormatsTest extends FileTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "1,2,0.5 / 2,3,2",
                "# Nodes: 3 / # FromNodeId\tToNodeId\tw / 1\t2\t0.5 / 2\t3\t2",
                "Source,Target,Type,Id,Label,Weight / 1,2,Undirected,0,,0.5 / 2,3,Undirected,1,,2",
                "1 2 {'color': 'red', 'weight': np.float64(0.5)} / 2 3 {'weight': 2}",
                "\"from\" \"to\" \"weight\" / \"1\" 1 2 0.5 / \"2\" 2 3 2",
                ",a,b,weight / 0,1,2,0.5 / 1,2,3,2",
                "1.000e+00 2.000e+00 5.000000000000000000e-01 / 2.000e+00 3.000e+00 2.000e+00",
                "Roads;; / ;; / weight;to;from / 0,5;2;1 / 2;3;2",
                "0,0.5,0 / 0.5,0,2 / 0,2,0",
                ",1,2,3 / 1,0,0.5,0 / 2,0.5,0,2 / 3,0,2,0",
                "%MatrixMarket matrix coordinate real symmetric /  / 3 3 3 / 1 1 7 /  / 2 1 0.5 / 3 2 2",
                "%%MatrixMarket matrix array real symmetric / 3 3 / 0 / 0.5 / 0 / 0 / 2 / 0",
                "%%MatrixMarket matrix array real general / 3 3 / 0 / 0.5 / 0 / 0.5 / 0 / 2 / 0 / 2 / 0",
                "0 3 map ID / 1 2 0.5 / 2 1 0.5 / 2 3 2 / 3 2 2",
                "graph [ node [ id 1 kind c ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 value 5e-1 ] edge [ source 2 target 3 value 2 ] ]",
                "<graphml><key id='w' for='edge' attr.name='weight'><default>2</default></key><graph><node id='1'/><node id='2'/><edge source='2' target='3'/><edge source='1' target='2'><data key='w'>0.5</data></edge><node id='3'/></graph></graphml>"
            })
    void everyToolsFileGivesTheSameGraph(String content) throws IOException {
        assertThat(edges(graph(content))).isEqualTo("1-2=0.5 2-3=2.0");
        Path zipped = Files.write(folder.resolve("graph.gz"), gzip(Files.readAllBytes(folder.resolve("graph.txt"))));
        assertThat(edges(graphs.read(zipped))).isEqualTo("1-2=0.5 2-3=2.0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "X-UTF-32BE-BOM", "windows-1252"})
    void encodingsAndLineEndsDoNotMatter(String charset) throws IOException {
        Path path = Files.write(
                folder.resolve("g.csv"), "from,to\r\nZürich,Bern\rBern,Genève".getBytes(Charset.forName(charset)));
        assertThat(edges(graphs.read(path))).isEqualTo("Bern-Genève=1.0 Bern-Zürich=1.0");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, Zürich", "windows-1252, Zürich", "windows-1251, Нижний_Новгород"})
    void theFirstAccentMayComeLate(String charset, String town) throws IOException {
        String text = "from,to\n" + "Bern,Basel\n".repeat(20_000) + "Bern," + town + "\n";
        assertThat(graphs.read(Files.writeString(folder.resolve("g.csv"), text, Charset.forName(charset)))
                        .labels())
                .containsExactly("Bern", "Basel", town);
    }

    @Test
    void utf16WithoutItsMarkIsRefusedByName() {
        assertRefused(
                () -> graphs.read(
                        Files.writeString(folder.resolve("g.csv"), "a,b\nb,c\n", Charset.forName("UTF-16LE"))),
                "UTF-16");
    }

    @Test
    void repairsAreCounted() throws IOException {
        LabeledGraph graph = graph("a,b,2 / b,a,2 / b,c,1 / b,c,1 / c,d,1 / d,c,3 / a,a,1 / a,d,0");
        assertThat(edges(graph)).isEqualTo("a-b=2.0 b-c=1.0 c-d=3.0");
        assertThat(graph.repairs().stream().map(repair -> repair.kind() + "=" + repair.count()))
                .containsExactly(
                        "LOOPS=1", "ZERO_WEIGHTS=1", "REPEATED_EDGES=2", "ONE_WAY_EDGES=1", "CONFLICTING_WEIGHTS=1");
    }

    @ParameterizedTest
    @CsvSource({"MAX,a-b=3.0 b-c=4.0", "MIN,a-b=1.0", "MEAN,a-b=2.0 b-c=2.0", "SUM,a-b=4.0 b-c=4.0"})
    void aRuleMakesEdgesSymmetric(Symmetrization rule, String expected) throws IOException {
        graphs.symmetrization(rule);
        assertThat(edges(graph("a,b,1 / b,a,3 / b,c,4"))).isEqualTo(expected);
    }

    @Test
    void distancesAreKnownByTheirName() throws IOException {
        String content = "from,to,distance_km / a,b,1 / b,c,3 / c,d,0";
        assertThat(graph(content).repairs().get(0).message()).contains("GraphReader.distances(false)");
        Graph graph = graph(content).graph();
        assertThat(graph.weightBetween(1, 2)).isCloseTo(Math.exp(-9.0 / 8), within(1e-15));
        assertThat(graph.weightBetween(2, 3)).isEqualTo(1);
    }

    @Test
    void extremeWeightsPatternsAndLookAlikesAreKept() throws IOException {
        assertThat(edges(graph("a b 1e-9 / b c 1e12"))).isEqualTo("a-b=1.0E-9 b-c=1.0E12");
        assertThat(edges(graph("u,v / a,b"))).isEqualTo("a-b=1.0");
        assertThat(count(graph("from,to / #a,b / b,c").repairs(), Repair.Kind.SKIPPED_LINES))
                .isEqualTo(1);
        assertThat(edges(graph("0,1 / 2,3"))).isEqualTo("0-1=1.0 2-3=1.0");
        assertThat(edges(graph("%%MatrixMarket matrix coordinate pattern general / 2 2 1 / 1 2")))
                .isEqualTo("1-2=1.0");
        assertThat(graph("from,to / Bern,Chur / BERN,Sion").repairs().get(0).message())
                .contains("letter case", "bern");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = " => ",
            quoteCharacter = '`',
            value = {
                "a,b,1 / b,c,-2 => line 2: a weight must be",
                "a,b,1 / b,c,heavy => line 2: a weight must be",
                "a,b,1 / b,c,NaN => line 2: a weight must be",
                "1,2,abc / 2,3,1 / 3,4,1 / 4,5,1 => line 1: a weight must be",
                "a,b / b,c / c / c,d / d,e => line 3",
                "a,b / \"b,c / c,d => line 2: a quotation mark",
                "`` => the file is empty",
                "source,target => no edges",
                "a,a / b,b => no edges",
                "a\tb\t1,234 / b\tc\t2,500 => decimalMark(DecimalMark.COMMA)",
                "0,1,1 / 1,0,1 / 0,2,0 => GraphReader.format(GraphFormat.EDGE_LIST)",
                "from,to,p,q / a,b,1,2 => GraphReader.weightColumn(...)",
                "%%MatrixMarket matrix coordinate real general / 9 9 2000000000 => limit",
                "%%MatrixMarket matrix coordinate real general / 90000000 90000000 1 / 1 2 1 => limit",
                "%%MatrixMarket matrix coordinate real general / 3 3 2 / 1 2 1 => ends after 1",
                "2000000000 / 1 1 / 2 => limit",
                "3 / 1 1 / 2 / 2 1 / 1 => counts 3 vertices",
                "OFF / 2000000000 1 0 => limit",
                "ply / format binary_big_endian 1.0 / element face 400000000 / property int a / end_header => cut short",
                "graph [ node [ id 1 ] edge [ source 1 target 2 ] ] => no node has that id"
            })
    void badFilesAreRefusedWithTheirCause(String content, String message) {
        assertRefused(() -> graph(content), "graph.txt", message);
    }

    /** From JDK 24 on, the default limit is 100,000. */
    @Test
    void builtInEntitiesHaveNoLimit() throws IOException {
        String note = "<desc>" + "&amp;".repeat(100_001) + "</desc>";
        assertThat(edges(graph("<graphml>" + note
                        + "<graph><node id='p'/><node id='q'/><edge source='p' target='q'/></graph></graphml>")))
                .isEqualTo("p-q=1.0");
    }

    @Test
    void xmlEntitiesAreNotResolved() throws IOException {
        String entity =
                "<!DOCTYPE graphml [<!ENTITY e SYSTEM '" + file("weight", "5").toUri() + "'>]>";
        String body =
                "<graphml><graph><node id='a'/><node id='b'/><edge source='a' target='b'><data key='weight'>@</data></edge></graph></graphml>";
        assertThat(edges(graph(entity + body.replace("@", "2")))).isEqualTo("a-b=2.0");
        assertRefused(() -> graph(entity + body.replace("@", "&e;")), "not well-formed");
    }

    @Test
    void jgraphtGraphsAndItsExportsAgree() throws IOException {
        var source = new SimpleWeightedGraph<String, DefaultWeightedEdge>(DefaultWeightedEdge.class);
        Graphs.addEdgeWithVertices(source, "1", "2", 1e-7);
        Graphs.addEdgeWithVertices(source, "2", "3", 3);
        var graphMl = new GraphMLExporter<String, DefaultWeightedEdge>();
        graphMl.setExportEdgeWeights(true);
        StringWriter xml = new StringWriter();
        graphMl.exportGraph(source, xml);
        assertThat(List.of(edges(JGraphTAdapter.convert(source)), edges(graph(xml.toString()))))
                .containsOnly("1-2=1.0E-7 2-3=3.0");
    }

    @Test
    void limitsAndInterruptionStopReading() throws IOException {
        assertRefused(() -> graph("\n".repeat(FileLimits.IDLE_LINES + 9) + "a,b"), "limit");
        assertRefused(() -> graph("a,b / b," + "c".repeat(FileLimits.ID_BYTES + 1)), "limit");
        Path path = file("g.csv", "a,b");
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> graphs.read(path)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to / FR,DE / DE,NA / NA,PL                   | "NA"
            from,to / 1,2 / 2,3 / 3,4 / 4,5 / 5,?             | "?"
            ,a,b,Total / a,0,1,1 / b,1,0,1 / Total,1,1,2      | named like a total
            """)
    void whatMayBeNoVertexIsPointedOut(String content, String message) throws IOException {
        assertThat(graph(content).repairs()).anyMatch(repair -> repair.message().contains(message));
    }

    @Test
    void codesWithLettersAreNotStray() throws IOException {
        assertThat(graph("from,to / 1,2A / 2A,2B / 2B,3 / 3,4 / 4,5 / 5,6 / 6,7 / 7,8 / 8,9 / 9,10")
                        .repairs())
                .isEmpty();
    }

    @Test
    void aLabelledMatrixThatIsNotSquareIsNoEdgeList() {
        graphs.unweighted(true);
        assertRefused(() -> graph("id,a,b,c,note / a,0,1,2,x / b,1,0,3,y / c,2,3,0,z"), "square");
        assertRefused(() -> graph("id,a,b,c / a,0,1,2 / b,1,0,3 / c,2,3,0 / Total,3,4,5"), "square", "totals");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<graph edgedefault='undirected'>@<edge source='a' target='b'/><edge source='b' target='c' directed='1'/></graph>",
                "<graph edgedefault='directed'>@<edge source='b' target='c'/><edge source='a' target='b' directed='false'/></graph>",
                "<graph edgedefault='undirected'>@<node id='d'><graph edgedefault='directed'><edge source='b' target='c'/></graph></node><edge source='a' target='b'/></graph>"
            })
    void eachEdgeOfGraphMlHasItsOwnDirection(String body) throws IOException {
        graphs.symmetrization(Symmetrization.MEAN);
        assertThat(edges(graph(
                        "<graphml>" + body.replace("@", "<node id='a'/><node id='b'/><node id='c'/>") + "</graphml>")))
                .isEqualTo("a-b=1.0 b-c=0.5");
    }

    @ParameterizedTest
    @CsvSource({"'', 0", "'', 1", "n, 0"})
    void labelsThatFitComeBeforeIdsThatOnlyCount(String prefix, int first) throws IOException {
        String[] ids =
                IntStream.range(first, first + 4).mapToObj(v -> prefix + v).toArray(String[]::new);
        String gml = String.format(
                "graph [ node [ id \"%1$s\" label \"%3$s\" ] node [ id \"%2$s\" label \"99\" ] node [ id \"%3$s\" label \"%2$s\" ] node [ id \"%4$s\" label \"%1$s\" ] edge [ source \"%1$s\" target \"%3$s\" ] ]",
                (Object[]) ids);
        try (SignalTable table = join(gml, "id,v / " + String.join(",1.5 / ", ids) + ",1.5")) {
            assertThat(edges(table.labeledGraph())).isEqualTo(ids[1] + "-" + ids[2] + "=1.0");
        }
    }
}

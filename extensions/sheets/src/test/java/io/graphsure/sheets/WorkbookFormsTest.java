package io.graphsure.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks that are put together here, from the parts that ECMA-376 describes. */
class WorkbookFormsTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    @TempDir
    Path folder;

    /** Each sheet is its name, a colon, and what lies inside its root element. Style 1 shows a date with minutes. */
    private Path book(String settings, String... sheets) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        StringBuilder tabs = new StringBuilder();
        StringBuilder links = new StringBuilder(
                "<Relationship Id='a' Type='t/styles' Target='s.xml'/><Relationship Id='b' Type='t/sharedStrings' Target='/t.xml'/>");
        for (int i = 0; i < sheets.length; i++) {
            String[] sheet = sheets[i].split(":", 2);
            tabs.append("<sheet name='" + sheet[0] + "' r:id='r" + i + "'/>");
            links.append("<Relationship Id='r" + i + "' Type='t/worksheet' Target='sheet" + i + ".xml'/>");
            parts.put(
                    "xl/sheet" + i + ".xml",
                    "<worksheet xmlns='" + STRICT + "spreadsheetml/main'>" + sheet[1] + "</worksheet>");
        }
        parts.put(
                "_rels/.rels",
                "<Relationships><Relationship Id='r' Type='" + STRICT
                        + "officeDocument' Target='xl/book.xml'/></Relationships>");
        parts.put("xl/_rels/book.xml.rels", "<Relationships>" + links + "</Relationships>");
        parts.put(
                "xl/book.xml",
                "<workbook xmlns:r='" + STRICT + "relationships'><workbookPr " + settings + "/><sheets>" + tabs
                        + "</sheets></workbook>");
        parts.put(
                "xl/s.xml",
                "<styleSheet><cellStyleXfs><xf/></cellStyleXfs><cellXfs><xf numFmtId='0'/><xf numFmtId='22'/></cellXfs></styleSheet>");
        parts.put("t.xml", "<sst><si><r><t>To</t></r><r><t>kyo_x0021_</t></r><rPh><t>guide</t></rPh></si></sst>");
        Path file = folder.resolve("book.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return file;
    }

    /** Cells lie between bars. One that starts with an angle bracket stands as it is. */
    private static String rows(String... rows) {
        return Stream.of(rows)
                .map(row -> Stream.of(row.split("\\|", -1))
                        .map(cell -> cell.startsWith("<")
                                ? cell
                                : cell.matches("[\\d.]*")
                                        ? "<c><v>" + cell + "</v></c>"
                                        : "<c t='inlineStr'><is><t>" + cell + "</t></is></c>")
                        .collect(Collectors.joining("", "<row>", "</row>")))
                .collect(Collectors.joining("", "<sheetData>", "</sheetData>"));
    }

    private List<String> asCsv(Path book) throws IOException {
        try (SignalTable table = new SignalReader().columns(List.of("v")).read(book);
                TableWriter writer = table.writer()) {
            for (int signal = 0; signal < table.signalCount(); signal++) {
                writer.put(signal, table.signal(signal));
            }
            writer.writeTo(folder.resolve("out.csv"));
        }
        return Files.readAllLines(folder.resolve("out.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``           | <c t='d'><v>2024-01-31T10:30:00Z</v></c>                | 2024-01-31T10:30
            ``           | <c t='d' s='1'><v>2024-01-31T00:00:00</v></c>           | 2024-01-31
            ``           | <c s='1'><v>45322.9999977</v></c>                       | 2024-02-01
            ``           | <c s='1'><v>45322.50011574074</v></c>                   | 2024-01-31T12:00:10
            date1904='1' | <c s='1'><v>43860</v></c>                               | 2024-01-31
            ``           | <c t='s'><v>0</v></c>                                   | Tokyo!
            ``           | <c><f t='shared' si='9'>ZZZZ99999999999!A1</f><v>4</v></c> | 4
            ``           | <c t='b'><v>1</v></c>                                   | true
            """)
    void aCellIsReadAsTheStandardHasIt(String settings, String cell, String expected) throws IOException {
        assertThat(asCsv(book(settings, "Data:" + rows("id|v|c", "a|1.5|" + cell))))
                .endsWith("a,1.5," + expected);
    }

    @Test
    void aCellThatIsMergedDownHoldsForItsRows() throws IOException {
        String merges =
                "<mergeCells><mergeCell ref='A1:C1'/><mergeCell ref='A3:A4'/><mergeCell ref='A5:A6'/></mergeCells>";
        assertThat(asCsv(book(
                        "", "Data:" + rows("Report||", "year|id|v", "2019|a|1", "|b|2", "2020|a|3", "|b|4") + merges)))
                .containsExactly("Report,,", "year,id,v", "2019,a,1", "2019,b,2", "2020,a,3", "2020,b,4");
    }

    @Test
    void coversAndListsOfContentsArePassedOver() throws IOException {
        Path book = book(
                "",
                "Front:" + rows("Rainfall", "2024"),
                "Tables:" + rows("Table A|Rainfall in each town", "Table B|Days without any rain"),
                "Metadata:" + rows("Version|2", "Year|2024", "Pages|9"),
                "A:" + rows("id|v", "a|1.5"));
        assertThat(asCsv(book)).containsExactly("id,v", "a,1.5");
        assertThatThrownBy(() -> new SignalReader().columns(List.of("w")).read(book))
                .hasMessageContainingAll("read the sheet \"A\"", "SignalReader.sheet");
    }

    @Test
    void aTextTooLongForACellIsRefused() throws IOException {
        try (TableWriter writer = TableWriter.create("id", List.of("x".repeat(32_768)), List.of("v"))) {
            assertThatThrownBy(() -> writer.put(0, new double[] {1}).writeTo(folder.resolve("out.xlsx")))
                    .hasMessageContainingAll("row 2, column 1", "32,767");
        }
        assertThat(folder).isEmptyDirectory();
    }
}

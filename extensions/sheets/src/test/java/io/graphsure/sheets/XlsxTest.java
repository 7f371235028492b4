package io.graphsure.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.fixtures.Damage;
import io.graphsure.io.GraphReader;
import io.graphsure.io.SignalReader;
import io.graphsure.io.SignalTable;
import io.graphsure.io.TableWriter;
import io.graphsure.io.option.Header;
import io.graphsure.io.option.Orientation;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbook is from the script beside it. */
class XlsxTest {
    private static final Path BOOK = Path.of("src/test/files/book.xlsx");

    @TempDir
    Path folder;

    @Test
    void theFirstFilledSheetIsReadAsItsCsvWouldBe() {
        try (SignalTable table =
                new SignalReader().join(BOOK, new GraphReader().sheet("edges").read(BOOK))) {
            assertThat(table.labeledGraph().labels()).containsExactly("007", "012", "031");
            assertThat(table.graph().edgeCount()).isEqualTo(2);
            assertThat(table.signals()).containsExactly(new double[] {1.5, Double.NaN, 0.3});
            assertThat(table.repairs().toString()).contains("read the sheet \"Values\"", "starts on line 3");
        }
        assertThatThrownBy(() -> new SignalReader().sheet("2020").read(BOOK))
                .hasMessageContainingAll("no sheet", "Edges");
    }

    @Test
    void aFormulaWithoutAValueIsReported() {
        try (SignalTable table = new SignalReader().sheet("4").read(BOOK)) {
            assertThat(table.signal(0)).containsExactly(1, Double.NaN, 3);
            assertThat(table.repairs().toString()).contains("formulas without a stored value", "B3");
        }
    }

    @Test
    void aResultKeepsTextAsTextAndDatesAsDates() throws IOException {
        Path out = folder.resolve("out.xlsx");
        try (SignalTable table = new SignalReader().read(BOOK);
                TableWriter writer = table.writer()) {
            writer.put(0, new double[] {1.0 / 3, 2, 3}).writeTo(out);
        }
        try (ReadableWorkbook book = new ReadableWorkbook(out.toFile())) {
            List<Row> rows = book.findSheet("Values").orElseThrow().read();
            Row first = rows.get(rows.size() - 3);
            assertThat(first.getRowNum()).isEqualTo(4);
            assertThat(first.getCell(0).asString()).isEqualTo("007");
            assertThat(first.getCell(1).asString()).isEqualTo("=1+1");
            assertThat(first.getCell(2).asDate()).isEqualTo("2024-01-31T00:00");
            assertThat(first.getCell(3).asNumber().doubleValue()).isEqualTo(1.0 / 3);
            assertThat(rows.get(rows.size() - 1).getCell(1).asString()).isEqualTo("12");
        }
    }

    @Test
    void anArchiveThatExpandsPastItsLimitIsRefused() throws IOException {
        Path file = folder.resolve("swollen.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[30 << 20]);
        }
        assertThatThrownBy(() -> new SignalReader().read(file)).hasMessageContaining("200 times its size");

        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int directory = bytes.getInt(bytes.limit() - 6);
        Files.write(file, bytes.putInt(directory + 24, 1000).array());
        assertThatThrownBy(() -> new SignalReader().read(file)).hasMessageContaining("stated size");
    }

    @Test
    void damageIsRefusedOrHarmless() throws IOException {
        Path file = Files.copy(BOOK, folder.resolve("book.xlsx"));
        Damage.check(file, 200, () -> new SignalReader().read(file).close());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"id,v~1.1,5~1.10,6~2e1,7|ROWS", "t,1.1,1.10,2e1~now,5,6,7|COLUMNS"})
    void idsThatLookLikeNumbersKeepTheirSpelling(String text, Orientation orientation) throws IOException {
        SignalReader reader = new SignalReader().orientation(orientation).header(Header.YES);
        Path out = folder.resolve("out.xlsx");
        try (SignalTable table = reader.read(Files.writeString(folder.resolve("in.csv"), text.replace('~', '\n')));
                TableWriter writer = table.writer()) {
            writer.put(0, table.signal(0)).writeTo(out);
        }
        try (SignalTable table = reader.read(out)) {
            assertThat(table.labeledGraph().labels()).containsExactly("1.1", "1.10", "2e1");
        }
    }
}

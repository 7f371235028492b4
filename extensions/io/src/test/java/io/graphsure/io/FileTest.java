package io.graphsure.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.repair.Repair;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.io.TempDir;

/** Writes small files and reads them. In their content a slash between spaces stands for a line break. */
abstract class FileTest {
    @TempDir
    Path folder;

    final GraphReader graphs = new GraphReader();
    final PointReader points = new PointReader();
    final SignalReader signals = new SignalReader();

    Path file(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content.replace(" / ", "\n") + "\n");
    }

    LabeledGraph graph(String content) throws IOException {
        return graphs.read(file("graph.txt", content));
    }

    SignalTable join(String graph, String table) throws IOException {
        return signals.join(file("signal.csv", table), graph(graph));
    }

    /** Returns the edges by their labels, sorted, as "a-b=1.0". */
    static String edges(LabeledGraph loaded) {
        Set<String> edges = new TreeSet<>();
        loaded.graph()
                .forEachEdge((source, target, weight) -> edges.add(String.join(
                                "-",
                                new TreeSet<>(List.of(
                                        loaded.labels().get(source),
                                        loaded.labels().get(target))))
                        + "=" + weight));
        return String.join(" ", edges);
    }

    static long count(List<Repair> repairs, Repair.Kind kind) {
        return repairs.stream()
                .filter(repair -> repair.kind() == kind)
                .mapToLong(Repair::count)
                .sum();
    }

    /** Returns the table as it is written with every value halved, and 9 for each that was missing. */
    static String halved(SignalTable table, UnaryOperator<TableWriter> settings) throws IOException {
        try (table;
                TableWriter writer = settings.apply(table.writer())) {
            for (int signal = table.signalCount() - 1; signal >= 0; signal--) {
                writer.put(
                        signal,
                        Arrays.stream(table.signal(signal))
                                .map(value -> Double.isNaN(value) ? 9 : value / 2)
                                .toArray());
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            writer.writeTo(out);
            return out.toString(UTF_8).stripTrailing().replace("\n", " / ");
        }
    }

    static String halved(SignalTable table) throws IOException {
        return halved(table, writer -> writer);
    }

    static void assertRefused(ThrowingCallable call, String... parts) {
        assertThatThrownBy(call).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(parts);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (OutputStream zip = new GZIPOutputStream(out)) {
            zip.write(bytes);
        }
        return out.toByteArray();
    }
}

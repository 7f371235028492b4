package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Palette;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** Embeds arrays for data.js to read: little-endian, deflated and in Base64, where no label can pass for markup. */
final class PageData {
    private static final int LONGEST_LABEL = 128;
    private static final int MOST_LABEL_BYTES = 1_200_000;

    private PageData() {}

    static void writeDrawing(Markup html, Content content, Drawing drawing) {
        for (int i = 0; i < drawing.views().size(); i++) {
            write(html, "marks-" + i, deflated(drawing.views().get(i).marks()));
            write(html, "light-" + i, deflated(drawing.views().get(i).light()));
        }
        write(html, "value-colors", deflated(Palette.VALUES.colors()));
        write(html, "difference-colors", deflated(Palette.DIFFERENCES.colors()));
        write(html, "width-colors", deflated(Palette.WIDTHS.colors()));
        write(html, "missing-color", deflated(new int[] {Palette.MISSING}));
        write(html, "labels", labels(content, drawing.vertices()));
    }

    /** Writes each signal's layers at the vertices that are shown, one after another. */
    static void writeValues(Markup html, List<ShownSignal> signals, Drawing drawing) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (ShownSignal signal : signals) {
            int size = signal.bytesPerValue();
            for (double[] layer : signal.layers()) {
                ByteBuffer bytes =
                        ByteBuffer.allocate(size * drawing.vertices().length).order(ByteOrder.LITTLE_ENDIAN);
                for (int vertex : drawing.vertices()) {
                    if (size == Float.BYTES) {
                        bytes.putFloat((float) layer[vertex]);
                    } else {
                        bytes.putDouble(layer[vertex]);
                    }
                }
                all.writeBytes(bytes.array());
            }
        }
        write(html, "layers", deflated(all.toByteArray()));
    }

    /** Writes records that have the same keys in the same order: a line of keys and a line for each, split by tabs. */
    static void writeRecords(Markup html, String id, List<Map<String, String>> records) {
        String lines = Stream.concat(
                        Stream.of(records.get(0).keySet()), records.stream().map(Map::values))
                .map(fields -> fields.stream()
                        .map(field -> html.redacted(field).replace('\t', ' ').replace('\n', ' '))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n"));
        write(html, id, deflated(lines.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns the labels one to a line, cut as short as their budget demands. */
    private static byte[] labels(Content content, int[] vertices) {
        for (int longest = LONGEST_LABEL; ; longest /= 2) {
            int limit = longest;
            byte[] packed = deflated(Arrays.stream(vertices)
                    .mapToObj(v -> Text.shorten(content.label(v), limit).replace('\n', ' '))
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.UTF_8));
            if (packed.length <= MOST_LABEL_BYTES) {
                return packed;
            }
        }
    }

    private static void write(Markup html, String id, byte[] packed) {
        html.open("script", "type", "application/octet-stream", "id", id);
        html.trusted(Base64.getEncoder().encodeToString(packed)).close();
    }

    private static byte[] deflated(int[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(values);
        return deflated(bytes.array());
    }

    private static byte[] deflated(byte[] bytes) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}

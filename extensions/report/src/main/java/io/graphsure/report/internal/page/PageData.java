package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.PageScene;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;

/** Embeds arrays for data.js to read: little-endian, deflated and in Base64, where no label can pass for markup. */
final class PageData {
    private static final int LONGEST_LABEL = 128;
    private static final int MOST_LABEL_BYTES = 1_200_000;
    private static final int STEPS_PER_PIXEL = 64;

    private PageData() {}

    /** Writes each palette's colours, the colour of a missing value, and the gradients of the legends. */
    static void writePalettes(Markup html) {
        html.open("svg", "class", "definitions", "aria-hidden", "true");
        Palette.ALL.forEach(palette -> palette.writeGradient(html, palette.name()));
        html.close();
        Map<String, String> colors = new LinkedHashMap<>();
        Palette.ALL.forEach(palette -> colors.put(palette.name(), words(palette.colors())));
        colors.put("missing", Integer.toString(Palette.MISSING));
        writeRecords(html, "palettes", List.of(colors));
    }

    static void writeScene(Markup html, String board, PageScene scene) {
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("style", scene.style().name().toLowerCase(Locale.ROOT));
        fields.put("turns", Boolean.toString(scene.turns()));
        writeRecords(html, board + "-scene", List.of(fields));
        write(
                html,
                board + "-shapes",
                lengths(scene.shapes().stream().flatMapToDouble(Arrays::stream).toArray()));
        write(html, board + "-sizes", lengths(scene.sizes()));
        write(html, board + "-links", deflated(scene.links()));
        write(html, board + "-corners", lengths(scene.corners()));
        write(html, board + "-stations", lengths(scene.stations()));
        write(
                html,
                board + "-insets",
                lengths(scene.insets().stream()
                        .flatMapToDouble(box -> DoubleStream.of(box.x(), box.y(), box.width(), box.height()))
                        .toArray()));
    }

    /** Writes each signal's layers at some vertices, one after another. */
    static void writeValues(Markup html, String id, List<ShownSignal> signals, int[] vertices) {
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        for (ShownSignal signal : signals) {
            int size = signal.bytesPerValue();
            for (double[] layer : signal.layers().values()) {
                ByteBuffer bytes = ByteBuffer.allocate(size * vertices.length).order(ByteOrder.LITTLE_ENDIAN);
                for (int vertex : vertices) {
                    if (size == Float.BYTES) {
                        bytes.putFloat((float) layer[vertex]);
                    } else {
                        bytes.putDouble(layer[vertex]);
                    }
                }
                all.writeBytes(bytes.array());
            }
        }
        write(html, id, deflated(all.toByteArray()));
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

    /** Writes the labels of some vertices one to a line, cut as short as their budget demands. */
    static void writeLabels(Markup html, String id, int[] vertices, IntFunction<String> label) {
        for (int longest = LONGEST_LABEL; ; longest /= 2) {
            int limit = longest;
            byte[] packed = deflated(Arrays.stream(vertices)
                    .mapToObj(v -> Text.shorten(label.apply(v), limit).replace('\n', ' '))
                    .collect(Collectors.joining("\n"))
                    .getBytes(StandardCharsets.UTF_8));
            if (packed.length <= MOST_LABEL_BYTES) {
                write(html, id, packed);
                return;
            }
        }
    }

    /** Returns whole numbers with spaces between them. */
    static String words(int[] numbers) {
        return Arrays.stream(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    /** Packs lengths as floats. They are rounded to what the greatest zoom shows, which lets them deflate. */
    private static byte[] lengths(double[] pixels) {
        return deflated(Arrays.stream(pixels)
                .mapToInt(
                        length -> Float.floatToIntBits((float) (Math.rint(length * STEPS_PER_PIXEL) / STEPS_PER_PIXEL)))
                .toArray());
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

package io.graphsure.report.internal.page;

import io.graphsure.core.DenoiseResult;
import io.graphsure.report.internal.content.Column;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.content.Verdict;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Words all that the page says of one signal, so that the script has only to swap texts. An element whose
 * {@code data-field} names a key shows its value.
 */
final class SignalRecords {
    static final String UNKNOWN = "–";

    private SignalRecords() {}

    static Map<String, String> of(Column column, Content content, Drawing drawing) {
        Verdict verdict = content.verdict();
        ShownSignal signal = column.signal();
        DenoiseResult result = signal.result();
        boolean hasValues = signal.used().findAny().isPresent();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("name", signal.name());
        fields.put("time", Double.toString(column.time()));
        fields.put("sigma", hasValues && signal.quantity().hasSigma() ? Text.number(result.sigma()) : UNKNOWN);
        fields.put("change", hasValues ? Text.number(signal.typicalChange()) : UNKNOWN);
        fields.put(
                "error",
                result.estimatedRmse().isPresent()
                        ? Text.number(result.estimatedRmse().getAsDouble())
                        : UNKNOWN);
        fields.put("missing", Text.count(result.missingCount()));
        fields.put("setAside", Text.count(result.outliers().length));
        fields.put("warnings", own(signal, result.warnings(), verdict));
        fields.put("notes", own(signal, result.notes(), verdict));
        fields.put("layers", Integer.toString(signal.layers().size()));
        fields.put("bytes", Integer.toString(signal.bytesPerValue()));
        fields.put("setAsideMarks", marks(signal.setAside(), drawing));
        fields.putAll(scales(List.of(signal), content, drawing));
        return fields;
    }

    /** Returns the panels' titles and scales. Each key ends in its panel's number. */
    static Map<String, String> scales(List<ShownSignal> signals, Content content, Drawing drawing) {
        List<Panel> panels = new ArrayList<>(Panel.of(signals, drawing));
        if (content.hasIntervals()) {
            panels.add(Panel.ofWidths("Width of the " + content.intervalName(), signals, drawing));
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (int p = 0; p < panels.size(); p++) {
            Panel panel = panels.get(p);
            List<String> ticks = panel.ticks();
            fields.put("title" + p, panel.title());
            fields.put("low" + p, Double.toString(panel.low()));
            fields.put("high" + p, Double.toString(panel.high()));
            fields.put(
                    "start" + p,
                    (Arrays.stream(panel.values()).anyMatch(value -> value < panel.low()) ? "≤ " : "") + ticks.get(0));
            fields.put("middle" + p, ticks.get(1));
            fields.put(
                    "end" + p,
                    (Arrays.stream(panel.values()).anyMatch(value -> value > panel.high()) ? "≥ " : "") + ticks.get(2));
        }
        return fields;
    }

    /** Leaves out what the verdict says of all signals. */
    private static String own(ShownSignal signal, List<String> sentences, Verdict verdict) {
        String text =
                sentences.stream().filter(sentence -> !verdict.says(sentence)).collect(Collectors.joining(" "));
        return text.isEmpty()
                ? ""
                : "In “" + signal.name() + "”: " + Text.shorten(text, VerdictSection.LONGEST_SENTENCE);
    }

    private static String marks(BitSet vertices, Drawing drawing) {
        return IntStream.range(0, drawing.vertices().length)
                .filter(mark -> vertices.get(drawing.vertices()[mark]))
                .mapToObj(Integer::toString)
                .collect(Collectors.joining(" "));
    }
}

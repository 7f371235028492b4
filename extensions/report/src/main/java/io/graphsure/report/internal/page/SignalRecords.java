package io.graphsure.report.internal.page;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.plan.Finding;
import io.graphsure.report.internal.content.Column;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.FindingPlace;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.content.Verdict;
import io.graphsure.report.internal.drawing.PageScene;
import io.graphsure.report.internal.drawing.Panel;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Words all that the page says of one signal, so that the script has only to swap texts. An element whose
 * {@code data-field} names a key shows its value.
 */
final class SignalRecords {
    static final String UNKNOWN = "–";

    private SignalRecords() {}

    /** Returns what is said of a signal on the graph, besides its pictures. */
    static Map<String, String> of(Column column, Content content, PageScene scene) {
        ShownSignal signal = column.signal();
        DenoiseResult result = signal.result();
        boolean hasValues = signal.used().findAny().isPresent();
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("time", Double.toString(column.time()));
        fields.put("sigma", hasValues && signal.quantity().hasSigma() ? Text.number(result.sigma()) : UNKNOWN);
        fields.put("change", hasValues ? Text.number(signal.typicalChange()) : UNKNOWN);
        fields.put("error", Double.isNaN(signal.error()) ? UNKNOWN : Text.number(signal.error()));
        fields.put("missing", Text.count(result.missingCount()));
        fields.put("setAside", Text.count(result.outliers().length));
        fields.put("setAsideMarks", PageData.words(scene.marksOf(result.outliers())));
        fields.put("refilled", Boolean.toString(signal.isRefilled()));
        fields.put("warnings", own(signal, true, content.verdict()));
        fields.put("notes", own(signal, false, content.verdict()));
        return fields;
    }

    /** Returns the panels' titles and scales. Each key ends in its panel's number. */
    static Map<String, String> scales(List<Panel> panels) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (int p = 0; p < panels.size(); p++) {
            Panel panel = panels.get(p);
            List<String> ticks = panel.ticks();
            boolean below = Arrays.stream(panel.values()).anyMatch(value -> value < panel.low());
            boolean above = Arrays.stream(panel.values()).anyMatch(value -> value > panel.high());
            fields.put("title" + p, panel.title());
            fields.put("palette" + p, panel.palette().name());
            fields.put("low" + p, Double.toString(panel.low()));
            fields.put("high" + p, Double.toString(panel.high()));
            fields.put("start" + p, (below ? "≤ " : "") + ticks.get(0));
            fields.put("middle" + p, ticks.get(1));
            fields.put("end" + p, (above ? "≥ " : "") + ticks.get(2));
        }
        return fields;
    }

    /** Returns the signal's warnings or its notes, without what the verdict says of all signals. */
    private static String own(ShownSignal signal, boolean warnings, Verdict verdict) {
        String text = signal.result().findings().stream()
                .filter(FindingPlace.VERDICT::takes)
                .filter(finding -> (finding.severity() == Finding.Severity.WARNING) == warnings)
                .map(finding -> finding.in(signal.result().wording()))
                .filter(sentence -> !verdict.says(sentence))
                .collect(Collectors.joining(" "));
        return text.isEmpty() ? "" : "In “" + signal.name() + "”: " + Text.shorten(text, Sentences.LONGEST);
    }
}

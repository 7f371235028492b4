package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.KeptTable;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.drawing.Drawing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The card in which the reader chooses a signal and a vertex. It is written for the first signal. */
final class Explorer {
    private final Markup html;
    private final Content content;
    private final Drawing drawing;
    private final KeptTable table;
    private final List<ShownSignal> signals;
    private final List<Map<String, String>> records;

    Explorer(Markup html, Content content, Drawing drawing) {
        this.html = html;
        this.content = content;
        this.drawing = drawing;
        table = content.table();
        signals = content.signals();
        records = table.columns().stream()
                .map(column -> SignalRecords.of(column, content, drawing))
                .toList();
    }

    void write() {
        html.open("section", "class", "card", "id", "explorer", "data-interval", content.intervalName());
        table.omission()
                .ifPresent(omission -> html.element(
                        "p", omission + " The verdict and the list of changes cover them all.", "id", "omission"));
        html.open("div", "class", "summary");
        field("h2", "name");
        figures();
        html.close();
        if (signals.size() > 1) {
            controls();
        }
        panels();
        vertex();
        field("p", "warnings");
        field("p", "notes");
        html.close();
        PageData.writeRecords(html, "signals", records);
        PageData.writeValues(html, signals, drawing);
        if (table.hasSeries()) {
            PageData.writeRecords(html, "shared-scales", List.of(SignalRecords.scales(signals, content, drawing)));
        }
    }

    private void figures() {
        html.open("dl", "class", "figures");
        figure("Noise (sigma)", "sigma", SignalRecords.UNKNOWN);
        figure("Typical change", "change", SignalRecords.UNKNOWN);
        figure("Estimated error", "error", SignalRecords.UNKNOWN);
        figure("Missing", "missing", "0");
        figure("Set aside", "setAside", "0");
        html.close();
    }

    /** A figure is left out if it is blank for every signal. */
    private void figure(String title, String key, String blank) {
        if (!records.stream().allMatch(fields -> blank.equals(fields.get(key)))) {
            html.open("div").element("dt", title);
            field("dd", key);
            html.close();
        }
    }

    private void controls() {
        String noun = table.noun();
        html.open("div", "class", "controls");
        html.element("select", "", "id", "choice", "aria-label", "The " + noun + " that is shown");
        html.element("button", "‹", "id", "previous", "aria-label", "Previous " + noun);
        html.element("button", "›", "id", "next", "aria-label", "Next " + noun);
        if (table.hasSeries()) {
            html.empty(
                    "input",
                    "type",
                    "range",
                    "id",
                    "step",
                    "max",
                    signals.size() - 1,
                    "value",
                    0,
                    "aria-label",
                    "Step through the " + noun + "s");
            // Signals without times may well be in different units.
            html.open("label").empty("input", "type", "checkbox", "id", "shared", "data-start", table.hasTimes());
            html.element("span", "Same colour scale").close();
        }
        html.close();
    }

    private void panels() {
        html.open("div", "class", 2 * drawing.height() < Drawing.WIDTH ? "panels wide" : "panels");
        panel(0, "values");
        panel(1, "values");
        panel(2, "differences");
        if (content.hasIntervals()) {
            panel(3, "widths");
        }
        html.close();
        String missing = any(signal -> signal.result().missingCount() > 0) ? " Mid grey marks a missing value." : "";
        html.element(
                "p",
                drawing.note() + missing
                        + " Point at a vertex or use the arrow keys to read its values. Click, tap or press Enter to choose it.",
                "class",
                "note");
    }

    private void panel(int number, String gradient) {
        html.open("figure");
        html.element("figcaption", first("title" + number), "data-field", "title" + number, "id", "title" + number);
        html.open("div", "class", "view");
        html.element(
                "canvas",
                "",
                "width",
                Drawing.WIDTH,
                "height",
                drawing.height(),
                "tabindex",
                0,
                "role",
                "img",
                "aria-labelledby",
                "title" + number,
                "aria-description",
                "The values drawn on the graph. The arrow keys move among the vertices, and Enter chooses one.");
        html.element("span", "", "class", "pin")
                .element("span", "", "class", "cursor")
                .close();
        html.open("div", "class", "legend").open("svg", "aria-hidden", "true");
        html.empty("rect", "width", "100%", "height", "100%", "fill", "url(#" + gradient + ")")
                .close();
        List.of("start", "middle", "end").forEach(tick -> field("span", tick + number));
        html.close().close();
    }

    private void vertex() {
        html.open("div", "id", "vertex").open("div", "class", "finder");
        html.open("label").element("span", "Vertex");
        html.empty(
                "input",
                "type",
                "search",
                "id",
                "find",
                "list",
                "matches",
                "placeholder",
                "Find by id",
                "autocomplete",
                "off");
        html.close().element("datalist", "", "id", "matches");
        html.element("div", "", "id", "vertex-values", "role", "status").close();
        if (table.hasSeries()) {
            series();
        }
        html.close();
    }

    private void series() {
        html.element(
                "svg",
                "",
                "id",
                "series",
                "tabindex",
                0,
                "role",
                "img",
                "aria-label",
                "The chosen vertex's values at each " + table.noun()
                        + ". The left and right arrow keys step through them.");
        html.open("div", "class", "keys");
        key("read", "As read", true);
        key("denoised", "Denoised", true);
        key("band", content.intervalName(), content.hasIntervals());
        key(
                "filled",
                "Filled",
                any(signal ->
                        signal.result().missingCount() > 0 || !signal.setAside().isEmpty()));
        key("aside", "Set aside", any(signal -> signal.result().outliers().length > 0));
        key("above", "Set aside, off the scale", true);
        html.open("label").element("span", "Show").open("select", "id", "zoom");
        html.element("option", "all " + table.noun() + "s", "value", signals.size());
        for (int count : new int[] {1000, 200, 50}) {
            if (count < signals.size()) {
                html.element("option", "the nearest " + count, "value", count);
            }
        }
        html.close().close().close();
        if (table.omission().isPresent()) {
            html.element("p", "The chart has only the " + table.noun() + "s that this page holds.", "class", "note");
        }
    }

    /** Writes an entry of the series' legend, whose symbol the script draws. */
    private void key(String style, String meaning, boolean occurs) {
        if (occurs) {
            html.open("span")
                    .open("svg", "aria-hidden", "true")
                    .empty("path", "class", style)
                    .close();
            html.element("span", meaning).close();
        }
    }

    private boolean any(Predicate<ShownSignal> test) {
        return signals.stream().anyMatch(test);
    }

    private void field(String tag, String key) {
        html.element(tag, first(key), "data-field", key);
    }

    private String first(String key) {
        return Objects.requireNonNull(records.get(0).get(key));
    }
}

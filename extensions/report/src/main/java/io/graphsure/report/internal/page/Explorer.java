package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.KeptTable;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.drawing.PageScene;
import io.graphsure.report.internal.drawing.Panel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** The card in which the reader chooses a signal and a vertex. It is written for the first signal. */
final class Explorer {
    private final Markup html;
    private final Content content;
    private final PageScene scene;
    private final Board board;
    private final KeptTable table;
    private final List<ShownSignal> signals;
    private final List<Map<String, String>> records;

    Explorer(Markup html, Content content, PageScene scene) {
        this.html = html;
        this.content = content;
        this.scene = scene;
        table = content.table();
        signals = content.signals();
        board = new Board(html, "graph", content, scene, signals, Panel::of);
        records = table.columns().stream()
                .map(column -> SignalRecords.of(column, content, scene))
                .toList();
    }

    void write() {
        html.open("section", "class", "card", "id", "explorer");
        table.omission()
                .ifPresent(omission -> html.element(
                        "p", omission + " The verdict and the list of changes cover them all.", "id", "omission"));
        html.open("div", "class", "summary");
        html.open("h2").element("span", signals.get(0).name(), "data-field", "name");
        if (!content.unit().words().isEmpty()) {
            html.element("span", content.unit().words(), "class", "unit");
        }
        html.close();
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
        board.writeData(records::get);
        PageData.writeLabels(html, "graph-ids", scene.vertices(), content.captions()::id);
        PageData.writeLabels(html, "graph-names", scene.vertices(), content.captions()::name);
        if (table.hasSeries()) {
            PageData.writeRecords(html, "shared-scales", List.of(SignalRecords.scales(board.panels(signals))));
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
        String missing = any(signal -> signal.result().missingCount() > 0) ? " Mid grey marks a missing value." : "";
        board.write(
                missing
                        + " Point at a vertex or use the arrow keys to read its values. Click, tap or press Enter to choose it.");
    }

    private void vertex() {
        String hint = content.captions().names().isEmpty() ? "Find by id" : "Find by name or id";
        html.open("div", "id", "vertex").open("div", "class", "finder");
        html.open("label").element("span", "Vertex");
        html.empty("input", "type", "search", "id", "find", "placeholder", hint, "autocomplete", "off");
        html.close().element("div", "", "id", "vertex-values", "role", "status").close();
        html.element("p", "", "id", "found", "role", "status");
        html.open("div", "class", "long").element("div", "", "id", "matches").close();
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
        key("filled", "Filled", any(signal -> signal.result().filled().length > 0));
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

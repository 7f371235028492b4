package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.PageScene;
import io.graphsure.report.internal.drawing.Panel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * A row of pictures of one scene, which zoom and turn together. It writes their markup and what board.js draws them
 * from.
 */
final class Board {
    private static final List<Tool> ZOOMS = List.of(
            new Tool("+", "+", "Zoom in"), new Tool("-", "−", "Zoom out"), new Tool("0", "Reset", "Reset the view"));
    private static final List<Tool> TURNS = List.of(
            new Tool("a", "←", "Turn left"),
            new Tool("d", "→", "Turn right"),
            new Tool("w", "↑", "Turn up"),
            new Tool("s", "↓", "Turn down"));

    private final Markup html;
    private final String id;
    private final Content content;
    private final PageScene scene;
    private final List<ShownSignal> signals;
    private final BiFunction<List<ShownSignal>, int[], List<Panel>> leadingPanels;
    private final boolean hasIntervals;
    private final boolean hasChances;

    /** Takes the panels that come before those of the intervals and the exceedance, for some signals and vertices. */
    Board(
            Markup html,
            String id,
            Content content,
            PageScene scene,
            List<ShownSignal> signals,
            BiFunction<List<ShownSignal>, int[], List<Panel>> leadingPanels) {
        this.html = html;
        this.id = id;
        this.content = content;
        this.scene = scene;
        this.signals = signals;
        this.leadingPanels = leadingPanels;
        hasIntervals =
                signals.stream().anyMatch(signal -> signal.result().lower().isPresent());
        hasChances =
                signals.stream().anyMatch(signal -> signal.result().exceedance().isPresent());
    }

    /** Returns the panels, with scales that suit some of the signals. */
    List<Panel> panels(List<ShownSignal> some) {
        List<Panel> panels = new ArrayList<>(leadingPanels.apply(some, scene.vertices()));
        if (hasIntervals) {
            panels.add(Panel.ofWidths("Width of the " + content.intervalName(), some, scene.vertices()));
        }
        if (hasChances) {
            panels.add(Panel.ofChances(content.unit().after(content.chanceName()), some, scene.vertices()));
        }
        return panels;
    }

    /** Writes the pictures, as they are for the first signal, with a note that ends in some sentences. */
    void write(String advice) {
        html.open("div", "class", "board", "id", id).open("div", "class", "tools");
        Stream.concat(scene.turns() ? TURNS.stream() : Stream.empty(), ZOOMS.stream())
                .forEach(tool -> html.element(
                        "button",
                        tool.symbol(),
                        "data-key",
                        tool.key(),
                        "aria-label",
                        tool.name(),
                        "title",
                        tool.name()));
        html.close();
        List<Panel> panels = panels(signals.subList(0, 1));
        Map<String, String> fields = SignalRecords.scales(panels);
        html.open(
                "div",
                "class",
                2 * scene.height() < Drawing.WIDTH ? "panels wide" : "panels",
                "data-count",
                panels.size());
        for (int p = 0; p < panels.size(); p++) {
            figure(p, panels.get(p), fields);
        }
        String moves = scene.turns()
                ? " Drag or press W, A, S and D to turn it. Scroll, pinch or press + and − to zoom, and hold Shift or use two fingers to pan."
                : " Scroll, pinch or press + and − to zoom, and drag or hold Shift with an arrow key to pan.";
        html.close()
                .element("p", scene.note() + advice + moves, "class", "note")
                .close();
    }

    private void figure(int number, Panel panel, Map<String, String> fields) {
        String caption = id + "-title" + number;
        html.open("figure", "data-layer", panel.layer());
        html.element("figcaption", panel.title(), "data-field", "title" + number, "id", caption);
        html.open("div", "class", "view");
        html.element("canvas", "", "width", Drawing.WIDTH, "height", scene.height(), "aria-hidden", true);
        // This sheet over the canvas takes the gestures, and its view box gives them in the canvas's pixels.
        html.element(
                "svg",
                "",
                "class",
                "surface",
                "viewBox",
                "0 0 " + Drawing.WIDTH + " " + scene.height(),
                "tabindex",
                0,
                "role",
                "img",
                "aria-labelledby",
                caption,
                "aria-description",
                "The arrow keys move among the values, and plus and minus zoom.");
        html.element("span", "", "class", "pin")
                .element("span", "", "class", "cursor")
                .close();
        html.open("div", "class", "legend").open("svg", "aria-hidden", "true");
        html.empty(
                        "rect",
                        "width",
                        "100%",
                        "height",
                        "100%",
                        "fill",
                        "url(#" + panel.palette().name() + ")")
                .close();
        for (String tick : List.of("start", "middle", "end")) {
            html.element("span", Objects.requireNonNull(fields.get(tick + number)), "data-field", tick + number);
        }
        if (!content.unit().words().isEmpty() && !panel.layer().equals("chance")) {
            html.element("div", content.unit().words(), "class", "unit");
        }
        html.close().close();
    }

    /** Writes the scene and the signals, given the further fields of the signal at each position. */
    void writeData(IntFunction<Map<String, String>> moreFields) {
        List<Map<String, String>> records = new ArrayList<>();
        for (int s = 0; s < signals.size(); s++) {
            ShownSignal signal = signals.get(s);
            Map<String, String> fields = new LinkedHashMap<>(moreFields.apply(s));
            fields.put("name", signal.name());
            fields.put("turn", Double.toString(signal.turn()));
            fields.put("layers", String.join(" ", signal.layers().keySet()));
            fields.put("bytes", Integer.toString(signal.bytesPerValue()));
            fields.putAll(SignalRecords.scales(panels(List.of(signal))));
            records.add(fields);
        }
        PageData.writeRecords(html, id + "-signals", records);
        PageData.writeValues(html, id + "-layers", signals, scene.vertices());
        PageData.writeScene(html, id, scene);
    }

    /** A button that does what a key does. */
    private record Tool(String key, String symbol, String name) {}
}

package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.KeptTable;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.content.VertexHealth;
import io.graphsure.report.internal.drawing.PageScene;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The table of each sensor's gaps, bad readings and noise. The script makes and sorts its rows from records. */
record HealthSection(Markup html, Content content, PageScene scene) {
    private static final List<Figure> FIGURES = List.of(
            new Figure("missing", "Missing", VertexHealth::missing, true),
            new Figure("longest", "Longest gap", VertexHealth::longestGap, true),
            new Figure("gross", "Gross errors", VertexHealth::grossErrors, true),
            new Figure("stuck", "Stuck", VertexHealth::stuck, true),
            new Figure("noise", "Noise", VertexHealth::noise, false),
            new Figure("relative", "Times the usual", VertexHealth::relativeNoise, false));

    void write() {
        List<VertexHealth> health = content.faults().health();
        if (health.isEmpty()) {
            return;
        }
        KeptTable table = content.table();
        html.open("section", "class", "card", "id", "health");
        html.element("h3", table.hasTimes() ? "The sensors' health" : "The health of each vertex");
        html.open("div", "class", "long")
                .open("table", "class", "data")
                .open("thead")
                .open("tr");
        html.element("th", "Vertex");
        FIGURES.forEach(figure -> html.open("th", "data-key", figure.key())
                .element("button", figure.title())
                .close());
        html.close().close().element("tbody", "").close().close();
        String note = "The figures cover all " + Text.count(table.offered(), table.noun())
                + ". Noise is the root mean square of what was removed from the good readings."
                + " Those with the most missing and bad readings come first; choose a heading to sort by it.";
        html.element("p", note, "class", "note").close();
        PageData.writeRecords(
                html,
                "health-figures",
                Arrays.stream(scene.vertices())
                        .mapToObj(v -> record(health.get(v)))
                        .toList());
    }

    private static Map<String, String> record(VertexHealth health) {
        Map<String, String> fields = new LinkedHashMap<>();
        for (Figure figure : FIGURES) {
            double value = figure.value().applyAsDouble(health);
            String text = figure.isCount() ? Long.toString((long) value) : Text.number(value);
            fields.put(figure.key(), Double.isNaN(value) ? SignalRecords.UNKNOWN : text);
        }
        return fields;
    }

    private record Figure(String key, String title, ToDoubleFunction<VertexHealth> value, boolean isCount) {}
}

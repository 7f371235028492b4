package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.BadReading;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Faults;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.PageScene;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The list of the readings that were set aside. It may be long, so the script makes its rows from records. */
record SetAsideSection(Markup html, Content content, PageScene scene) {
    private static final int LONGEST_NAME = 60;

    void write() {
        Faults faults = content.faults();
        List<Map<String, String>> records = faults.listed().stream()
                .filter(reading -> scene.markOf(reading.vertex()) >= 0)
                .map(this::record)
                .toList();
        if (records.isEmpty()) {
            return;
        }
        html.open("section", "class", "card", "id", "set-aside");
        html.element("h3", Text.count(faults.setAside(), "reading") + " set aside");
        html.open("div", "class", "long")
                .open("table", "class", "data")
                .open("thead")
                .open("tr");
        html.element(
                "th",
                content.table().offered() > 1 ? "Vertex and " + content.table().noun() : "Vertex");
        html.element("th", "As read").element("th", "Result").element("th", "Reason");
        html.close().close().element("tbody", "").close().close();
        String note = "These readings took no part in the other results.";
        if (records.size() < faults.setAside()) {
            note += " The page has room to list " + Text.count(records.size()) + " of them.";
        }
        html.element("p", note, "class", "note").close();
        PageData.writeRecords(html, "bad-readings", records);
    }

    private Map<String, String> record(BadReading reading) {
        boolean kept = Double.isNaN(reading.replacement());
        double step = Math.abs(kept ? reading.read() / 10 : reading.read() - reading.replacement());
        Map<String, String> fields = new LinkedHashMap<>();
        fields.put("mark", Integer.toString(scene.markOf(reading.vertex())));
        fields.put("signal", Integer.toString(content.table().position(reading.column())));
        fields.put("when", content.table().offered() > 1 ? Text.shorten(reading.signalName(), LONGEST_NAME) : "");
        fields.put("read", Text.number(reading.read(), step));
        fields.put("result", kept ? "kept" : Text.number(reading.replacement(), step));
        fields.put("reason", reading.reason().replace('-', ' '));
        return fields;
    }
}

package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Change;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Quantity;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.PageScene;

/** Lists the largest changes. Each is a button that shows its signal, and marks its vertex in the pictures. */
record ChangesSection(Markup html, Content content, PageScene scene) {
    private static final int LONGEST_NAME = 60;

    void write() {
        if (content.changes().isEmpty()) {
            return;
        }
        html.open("section", "class", "card", "id", "changes").element("h3", "The largest changes");
        html.open("table", "class", "data").open("tr");
        html.element("th", hasManySignals() ? "Vertex and " + content.table().noun() : "Vertex");
        html.element("th", quantity().rawTitle()).element("th", quantity().denoisedTitle());
        if (content.hasIntervals()) {
            html.element("th", content.intervalName());
        }
        html.element("th", "Removed", "class", "derived");
        if (isInSigmas()) {
            html.element("th", "Sigmas", "class", "derived");
        }
        html.close();
        content.changes().forEach(this::row);
        String note = content.unit().words().isEmpty() ? "" : content.unit().after("Values are") + ". ";
        note += "Choose a vertex to find it in the pictures.";
        if (hasManySignals()) {
            note += " Each is listed once, at its largest change.";
        }
        if (content.changes().stream().anyMatch(change -> position(change) < 0)) {
            note += " A row leads only to its vertex if this page does not hold its "
                    + content.table().noun() + ".";
        }
        html.close().element("p", note, "class", "note").close();
    }

    private void row(Change change) {
        html.open("tr").open("td");
        vertex(change);
        if (hasManySignals()) {
            html.element("span", Text.shorten(change.signalName(), LONGEST_NAME), "class", "when");
        }
        if (change.setAside()) {
            html.element("span", "set aside", "class", "tag");
        }
        html.close();
        double step = change.removed();
        html.element("td", Text.number(change.noisy(), Math.abs(step)));
        html.element("td", Text.number(change.denoised(), Math.abs(step)));
        if (content.hasIntervals()) {
            html.element("td", interval(change), "class", "interval");
        }
        html.element("td", (step > 0 ? "+" : "") + Text.number(step), "class", "derived");
        if (isInSigmas()) {
            html.element(
                    "td", change.inSigmas() ? Text.number(change.size()) : SignalRecords.UNKNOWN, "class", "derived");
        }
        html.close();
    }

    private static String interval(Change change) {
        double width = Math.abs(change.upper() - change.lower());
        return Double.isNaN(width)
                ? SignalRecords.UNKNOWN
                : Text.number(change.lower(), width) + " to " + Text.number(change.upper(), width);
    }

    private void vertex(Change change) {
        String label = Text.shorten(content.captions().label(change.vertex()), LONGEST_NAME);
        html.element(
                "button",
                label,
                "class",
                "link",
                "data-signal",
                position(change),
                "data-mark",
                scene.markOf(change.vertex()));
    }

    private int position(Change change) {
        return content.table().position(change.column());
    }

    private boolean hasManySignals() {
        return content.table().offered() > 1;
    }

    private boolean isInSigmas() {
        return content.changes().stream().anyMatch(Change::inSigmas);
    }

    private Quantity quantity() {
        return content.signals().get(0).quantity();
    }
}

package io.graphsure.report.internal.picture;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Quantity;
import io.graphsure.report.internal.content.RateUnit;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Panel;
import java.util.ArrayList;
import java.util.List;

/** Where the parts of a picture go, the same in PNG and SVG. Panels are half the size of their drawing. */
record PictureSheet(ShownSignal signal, RateUnit unit, Drawing drawing, List<Panel> panels) {
    static final int PANEL_WIDTH = Drawing.WIDTH / 2;
    static final int PANEL_TOP = 84;
    static final int BAR_WIDTH = 360;
    static final int BAR_HEIGHT = 12;
    static final int INK = 0x1f2933;

    private static final int MARGIN = 16;
    static final int WIDTH = 3 * PANEL_WIDTH + 4 * MARGIN;

    private static final int LONGEST_NAME = 60;

    PictureSheet(Content content, Drawing drawing) {
        this(
                content.signals().get(0),
                content.unit(),
                drawing,
                Panel.of(content.signals().subList(0, 1), drawing.vertices()));
    }

    int height() {
        return barTop() + BAR_HEIGHT + 44;
    }

    int panelLeft(int panel) {
        return MARGIN + panel * (PANEL_WIDTH + MARGIN);
    }

    int barLeft(int panel) {
        return panelLeft(panel) + (PANEL_WIDTH - BAR_WIDTH) / 2;
    }

    int barTop() {
        return PANEL_TOP + drawing.height() / 2 + 10;
    }

    List<Label> labels() {
        List<Label> labels = new ArrayList<>();
        labels.add(new Label(heading(), WIDTH / 2, 34, 20));
        for (int p = 0; p < panels.size(); p++) {
            labels.add(new Label(panels.get(p).title(), panelLeft(p) + PANEL_WIDTH / 2, PANEL_TOP - 6, 24));
            List<String> ticks = panels.get(p).ticks();
            for (int t = 0; t < ticks.size(); t++) {
                labels.add(new Label(ticks.get(t), barLeft(p) + t * BAR_WIDTH / 2, barTop() + BAR_HEIGHT + 24, 18));
            }
        }
        return labels;
    }

    private String heading() {
        List<String> figures = new ArrayList<>();
        if (signal.quantity().hasSigma()) {
            figures.add("sigma " + Text.number(signal.result().sigma()));
        } else if (signal.quantity() == Quantity.COUNTS) {
            figures.add("Poisson counts");
        }
        if (!Double.isNaN(signal.error())) {
            figures.add("estimated error " + Text.number(signal.error()));
        }
        String name = unit.after(Text.shorten(signal.name(), LONGEST_NAME));
        return figures.isEmpty() ? name : name + ": " + String.join(", ", figures);
    }

    /** A line of text, by the middle of its baseline and its size in pixels. */
    record Label(String text, int x, int y, int size) {}
}

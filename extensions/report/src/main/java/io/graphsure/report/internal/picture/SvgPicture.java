package io.graphsure.report.internal.picture;

import static io.graphsure.report.internal.content.Markup.pixels;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Network;
import io.graphsure.report.internal.drawing.Palette;
import io.graphsure.report.internal.drawing.Panel;
import io.graphsure.report.internal.layout.Box;
import java.io.IOException;
import java.util.Base64;

/** Writes the first signal's three panels as an SVG. Dots and lines are shapes; cells and surfaces are images. */
public final class SvgPicture {
    private static final int LONGEST_LABEL = 100;

    private final Markup svg = new Markup();
    private final Content content;
    private final Drawing drawing;

    private SvgPicture(Content content, Drawing drawing) {
        this.content = content;
        this.drawing = drawing;
    }

    /** Returns the document. */
    public static String of(Content content, Drawing drawing) throws IOException {
        return new SvgPicture(content, drawing).write(new PictureSheet(content, drawing));
    }

    private String write(PictureSheet sheet) throws IOException {
        svg.trusted("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        svg.open(
                "svg",
                "xmlns",
                "http://www.w3.org/2000/svg",
                "xmlns:xlink",
                "http://www.w3.org/1999/xlink",
                "viewBox",
                "0 0 " + PictureSheet.WIDTH + " " + sheet.height());
        svg.element("title", sheet.signal().name()).element("desc", drawing.note());
        svg.empty("rect", "width", "100%", "height", "100%", "fill", "white");
        for (int p = 0; p < sheet.panels().size(); p++) {
            Panel panel = sheet.panels().get(p);
            svg.open(
                    "g",
                    "transform",
                    "translate(" + sheet.panelLeft(p) + " " + PictureSheet.PANEL_TOP + ") scale(0.5)");
            if (drawing.network() == null) {
                image(panel);
            } else {
                shapes(drawing.network(), panel);
            }
            svg.close();
            panel.palette().writeGradient(svg, "scale" + p);
            svg.empty(
                    "rect",
                    "x",
                    sheet.barLeft(p),
                    "y",
                    sheet.barTop(),
                    "width",
                    PictureSheet.BAR_WIDTH,
                    "height",
                    PictureSheet.BAR_HEIGHT,
                    "fill",
                    "url(#scale" + p + ")");
        }
        svg.open("g", "font-family", "sans-serif", "text-anchor", "middle", "fill", Palette.hex(PictureSheet.INK));
        for (PictureSheet.Label label : sheet.labels()) {
            svg.element("text", label.text(), "x", label.x(), "y", label.y(), "font-size", label.size());
        }
        return svg.close().close().toString();
    }

    private void image(Panel panel) throws IOException {
        byte[] png = PanelImage.png(new PanelImage(drawing, panel).fullSize());
        String address = "data:image/png;base64," + Base64.getEncoder().encodeToString(png);
        svg.empty("image", "width", Drawing.WIDTH, "height", drawing.height(), "xlink:href", address);
    }

    private void shapes(Network network, Panel panel) {
        double[] x = drawing.placement().x();
        double[] y = drawing.placement().y();
        StringBuilder lines = new StringBuilder();
        network.forEachLine((from, to, weight) ->
                lines.append(String.join(" ", "M", pixels(x[from]), pixels(y[from]), pixels(x[to]), pixels(y[to]))));
        svg.open("g", "fill", "none", "stroke", Palette.hex(Network.EDGE_LIGHT * 0x010101), "stroke-width", 1.8);
        svg.empty("path", "d", lines);
        for (Box box : drawing.placement().insets()) {
            svg.empty("rect", "x", box.x(), "y", box.y(), "width", box.width(), "height", box.height());
        }
        svg.close().open("g", "stroke", "black", "stroke-opacity", 0.4);
        for (int mark = 0; mark < drawing.vertices().length; mark++) {
            int v = drawing.vertices()[mark];
            double value = panel.values()[mark];
            String shown = Double.isNaN(value) ? "missing" : Text.number(value, panel.high() - panel.low());
            svg.open("circle", "cx", x[v], "cy", y[v], "r", network.radius(), "fill", Palette.hex(panel.color(mark)));
            svg.element("title", Text.shorten(content.captions().label(v), LONGEST_LABEL) + ": " + shown)
                    .close();
        }
        svg.close();
    }
}

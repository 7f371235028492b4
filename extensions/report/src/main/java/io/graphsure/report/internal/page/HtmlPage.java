package io.graphsure.report.internal.page;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Resources;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Palette;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts the page together. Its text and charts are plain markup; the panels and the series need the script. */
public final class HtmlPage {
    private final Markup html;
    private final Content content;
    private final Drawing drawing;

    private HtmlPage(Content content, Drawing drawing, UnaryOperator<String> redaction) {
        html = new Markup(redaction);
        this.content = content;
        this.drawing = drawing;
    }

    /** Returns the document. */
    public static String of(Content content, Drawing drawing, UnaryOperator<String> redaction) {
        return new HtmlPage(content, drawing, redaction).write();
    }

    private String write() {
        String script = resources("data.js", "panels.js", "readout.js", "series.js", "vertex.js", "choice.js");
        html.trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
        head(resources("page.css", "explorer.css", "charts.css"), script);
        html.open("body");
        header();
        html.open("main");
        VerdictSection.write(html, content.verdict());
        html.element("noscript", "The pictures of the graph and the choice of signal need JavaScript.");
        new Explorer(html, content, drawing).write();
        html.open("div", "class", "pair");
        new ChangesSection(html, content, drawing).write();
        new MethodSections(html, content).write();
        html.close().close();
        html.element("div", "", "id", "readout", "role", "status");
        html.open("svg", "class", "definitions", "aria-hidden", "true");
        Palette.VALUES.writeGradient(html, "values");
        Palette.DIFFERENCES.writeGradient(html, "differences");
        Palette.WIDTHS.writeGradient(html, "widths");
        html.close();
        PageData.writeDrawing(html, content, drawing);
        html.open("script", "type", "module").trusted(script).close();
        return html.close().close().toString();
    }

    private void head(String style, String script) {
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(style)
                + "; script-src " + hash(script);
        html.open("head").empty("meta", "charset", "utf-8");
        html.empty("meta", "http-equiv", "Content-Security-Policy", "content", policy);
        html.empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1");
        html.element("title", "GraphSURE report: " + content.signals().get(0).name());
        html.open("style").trusted(style).close().close();
    }

    private void header() {
        Graph graph = content.graph();
        String summary = Text.count(graph.vertexCount()) + " vertices, " + Text.count(graph.edgeCount(), "edge") + ", "
                + Text.count(content.table().offered(), content.table().noun()) + ".";
        html.open("header")
                .element("h1", "GraphSURE report")
                .element("p", summary)
                .close();
    }

    private static String resources(String... names) {
        return Stream.of(names)
                .map(name -> Resources.read(HtmlPage.class, name))
                .collect(Collectors.joining("\n"));
    }

    private static String hash(String source) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new AssertionError("Every Java platform has SHA-256.", e);
        }
    }
}

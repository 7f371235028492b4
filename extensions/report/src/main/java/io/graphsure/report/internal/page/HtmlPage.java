package io.graphsure.report.internal.page;

import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Quantity;
import io.graphsure.report.internal.content.Resources;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.GraphScene;
import io.graphsure.report.internal.drawing.PageScene;
import io.graphsure.report.internal.layout.Geometry;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Puts the page together. Its text and charts are plain markup; the panels and the series need the script. */
public final class HtmlPage {
    /** The scripts share one scope, and the last of them starts the page. */
    private static final List<String> SCRIPTS = List.of(
            "data.js",
            "words.js",
            "raster.js",
            "styles.js",
            "camera.js",
            "gestures.js",
            "board.js",
            "readout.js",
            "series.js",
            "links.js",
            "finder.js",
            "tables.js",
            "address.js",
            "choice.js",
            "start.js");

    private static final List<String> STYLES =
            List.of("page.css", "explorer.css", "board.css", "lists.css", "charts.css");

    private final Markup html;
    private final Content content;

    private HtmlPage(Content content, UnaryOperator<String> redaction) {
        html = new Markup(redaction);
        this.content = content;
    }

    /** Returns the document, with an edit made to its sentences and settings. */
    public static String of(Content content, Geometry geometry, Drawing drawing, UnaryOperator<String> redaction) {
        return new HtmlPage(content, redaction)
                .write(GraphScene.of(content.graph(), drawing, content.linkedVertices()), geometry);
    }

    private String write(PageScene scene, Geometry geometry) {
        String library = ZoomLibrary.script();
        String script = resources(SCRIPTS);
        html.trusted("<!DOCTYPE html>\n").open("html", "lang", "en");
        head(resources(STYLES), hash(library) + " " + hash(script));
        html.open("body");
        header();
        sections(scene, geometry);
        html.element("div", "", "id", "readout", "role", "status");
        PageData.writePalettes(html);
        PageData.writeRecords(html, "terms", List.of(terms()));
        html.open("script").trusted(library).close();
        html.open("script", "type", "module").trusted(script).close();
        return html.close().close().toString();
    }

    private void sections(PageScene scene, Geometry geometry) {
        Sentences sentences = new Sentences(html, content.verdict(), scene);
        html.open("main");
        new OpeningSection(html, content, sentences).write();
        VerdictSection.write(html, content.verdict(), sentences);
        html.element("noscript", "The pictures, the choice of signal and the lists of vertices need JavaScript.");
        new Explorer(html, content, scene).write();
        new PredictionSection(html, content, geometry).write();
        html.open("div", "class", "pair");
        new EffectsSection(html, content).write();
        new HealthSection(html, content, scene).write();
        new SetAsideSection(html, content, scene).write();
        new ChangesSection(html, content, scene).write();
        new MethodSections(html, content).write();
        html.close().close();
    }

    /** Returns the words with which the script gives a vertex's values. */
    private Map<String, String> terms() {
        String exposure = content.captions().exposureName();
        boolean trials = content.signals().get(0).quantity() == Quantity.PROPORTIONS;
        Map<String, String> terms = new LinkedHashMap<>();
        terms.put("unit", content.unit().words());
        terms.put("count", content.table().hasSeries() ? "Count" : "");
        terms.put("exposure", !exposure.isEmpty() ? exposure : trials ? "Trials" : "Exposure");
        terms.put("interval", content.intervalName());
        terms.put("chance", content.chanceName());
        return terms;
    }

    private void head(String style, String scriptHashes) {
        String policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(style)
                + "; script-src " + scriptHashes;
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

    private static String resources(List<String> names) {
        return names.stream().map(name -> Resources.read(HtmlPage.class, name)).collect(Collectors.joining("\n"));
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

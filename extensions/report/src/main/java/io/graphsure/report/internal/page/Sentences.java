package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.content.Verdict;
import io.graphsure.report.internal.drawing.PageScene;
import java.util.List;

/**
 * Writes lists of the verdict's sentences. The script puts a link to each vertex under a sentence that concerns some.
 */
record Sentences(Markup html, Verdict verdict, PageScene scene) {
    static final int LONGEST = 1_000;

    private static final int MOST_UNFOLDED = 20;
    private static final int MOST = 1_000;

    void list(String style, List<String> sentences) {
        if (sentences.isEmpty()) {
            return;
        }
        html.open("ul", "class", style);
        sentences.stream().limit(MOST_UNFOLDED).forEach(this::item);
        if (sentences.size() > MOST_UNFOLDED) {
            html.open("li").open("details");
            html.element("summary", "And " + Text.count(sentences.size() - MOST_UNFOLDED) + " more")
                    .open("ul");
            sentences.stream().limit(MOST).skip(MOST_UNFOLDED).forEach(this::item);
            if (sentences.size() > MOST) {
                html.element("li", "The page has no room for the rest.");
            }
            html.close().close().close();
        }
        html.close();
    }

    private void item(String sentence) {
        html.open("li").elementWithFlags("span", Text.shorten(sentence, LONGEST));
        int[] vertices = verdict.vertices().get(sentence);
        if (vertices != null) {
            int[] marks = scene.marksOf(vertices);
            String summary = vertices.length == 1 ? "1 vertex" : Text.count(vertices.length) + " vertices";
            html.open("details", "class", "concerned", "data-marks", PageData.words(marks));
            html.element(
                    "summary",
                    marks.length == vertices.length
                            ? summary
                            : summary + ", of which this page holds " + Text.count(marks.length));
            html.open("div", "class", "long").element("div", "").close().close();
        }
        html.close();
    }
}

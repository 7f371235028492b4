package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.content.Verdict;

/** Says what was assumed, how much changed, and what to doubt. */
final class VerdictSection {
    private VerdictSection() {}

    static void write(Markup html, Verdict verdict, Sentences sentences) {
        html.open("section", "class", "card", "id", "verdict").element("h2", verdict.headline());
        html.element("p", advice(verdict.warnings().size()));
        html.open("div", "class", "thirds");
        html.open("div").element("h3", "What was assumed");
        sentences.list("assumed", verdict.assumed());
        html.close().open("div").element("h3", "How much changed");
        sentences.list("changed", verdict.changed());
        html.close().open("div").element("h3", "What to doubt");
        sentences.list("warnings", verdict.warnings());
        sentences.list("caveats", verdict.caveats());
        if (verdict.warnings().isEmpty() && verdict.caveats().isEmpty()) {
            html.element("p", "Nothing in particular.");
        }
        html.close().close().close();
    }

    private static String advice(int warnings) {
        return warnings == 0
                ? "There are no warnings."
                : "Read the " + (warnings == 1 ? "warning" : Text.count(warnings, "warning"))
                        + " before you rely on the result.";
    }
}

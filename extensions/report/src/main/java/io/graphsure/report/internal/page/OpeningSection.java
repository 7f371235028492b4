package io.graphsure.report.internal.page;

import io.graphsure.core.plan.Finding;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import java.util.List;

/** The page's first card: what was recognised in the data, and what a check found. */
record OpeningSection(Markup html, Content content, Sentences sentences) {
    void write() {
        List<String> recognized = content.verdict().recognized();
        List<Finding> check = content.captions().check();
        if (recognized.isEmpty() && check.isEmpty()) {
            return;
        }
        html.open("section", "class", "card thirds", "id", "opening");
        if (!recognized.isEmpty()) {
            html.open("div", "id", "recognized").element("h2", "What was recognised in the data");
            sentences.list("", recognized);
            html.close();
        }
        if (!check.isEmpty()) {
            html.open("div", "id", "check").element("h2", "The check on hidden readings");
            worded(check, true).forEach(verdict -> html.elementWithFlags("p", verdict, "class", "lead"));
            sentences.list("", worded(check, false));
            html.close();
        }
        html.close();
    }

    private List<String> worded(List<Finding> check, boolean verdicts) {
        return check.stream()
                .filter(finding -> finding.code().equals("check-verdict") == verdicts)
                .map(finding -> finding.in(content.wording()))
                .toList();
    }
}

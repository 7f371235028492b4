package io.graphsure.report.internal.page;

import io.graphsure.core.plan.Finding;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.FindingPlace;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import io.graphsure.report.internal.content.Text;
import java.util.List;
import java.util.stream.Stream;

/**
 * The table of the covariates' effects. Their units differ, so each is given in its own sentence, and none is plotted.
 */
record EffectsSection(Markup html, Content content) {
    void write() {
        List<ShownSignal> signals = content.signals();
        if (signals.stream().allMatch(signal -> effects(signal).isEmpty())) {
            return;
        }
        html.open("section", "class", "card", "id", "effects").element("h3", "The covariates' effects");
        if (signals.stream()
                        .map(signal -> worded(effects(signal).stream()))
                        .distinct()
                        .count()
                == 1) {
            table(signals.get(0));
        } else {
            SignalParts.write(html, content, this::table);
        }
        Stream<Finding> caveats = signals.stream()
                .flatMap(signal -> signal.result().findings().stream())
                .filter(finding -> FindingPlace.EFFECTS.takes(finding) && !isEffect(finding));
        worded(caveats).forEach(caveat -> html.elementWithFlags("p", caveat, "class", "note"));
        html.close();
    }

    private void table(ShownSignal signal) {
        html.open("table", "class", "data").open("tr");
        html.element("th", "Covariate")
                .element("th", "Effect")
                .element("th", "Interval")
                .close();
        for (Finding effect : effects(signal)) {
            double size = effect.figures().getOrDefault("effect", Double.NaN);
            double lower = effect.figures().getOrDefault("lower", Double.NaN);
            double upper = effect.figures().getOrDefault("upper", Double.NaN);
            double width = upper - lower;
            html.open("tr").open("td").element("strong", effect.subject());
            html.element("div", effect.in(content.wording()), "class", "when").close();
            html.element("td", Double.isNaN(size) ? SignalRecords.UNKNOWN : Text.number(size, width));
            html.element(
                    "td",
                    Double.isNaN(width)
                            ? SignalRecords.UNKNOWN
                            : Text.number(lower, width) + " to " + Text.number(upper, width));
            html.close();
        }
        html.close();
    }

    private List<String> worded(Stream<Finding> findings) {
        return findings.map(finding -> finding.in(content.wording())).distinct().toList();
    }

    private static List<Finding> effects(ShownSignal signal) {
        return signal.result().findings().stream()
                .filter(EffectsSection::isEffect)
                .toList();
    }

    private static boolean isEffect(Finding finding) {
        return finding.code().equals("effect");
    }
}

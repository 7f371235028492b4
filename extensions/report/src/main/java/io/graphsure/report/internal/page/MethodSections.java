package io.graphsure.report.internal.page;

import io.graphsure.core.Denoiser;
import io.graphsure.report.internal.content.ClipWords;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The parts of the page that look into the method. What only a specialist reads is folded away. */
record MethodSections(Markup html, Content content) {
    /** Charts are markup, which takes much more room than a signal's values on a small graph. */
    private static final int MOST_CHARTED = 50;

    void write() {
        Denoiser denoiser = content.denoiser();
        if (denoiser != null && hasSigma()) {
            writeResiduals(denoiser);
        }
        writeHowItWasMade();
    }

    private void writeResiduals(Denoiser denoiser) {
        html.open("section", "class", "card").element("h3", "What was removed, against the assumed noise");
        forEachGroup(signals -> {
            if (signals.get(0).quantity().hasSigma()) {
                Residuals.of(denoiser, signals).write(html);
            } else {
                html.element("p", "These are Poisson counts, which are judged by held-out events.", "class", "note");
            }
        });
        html.close();
    }

    private void writeHowItWasMade() {
        html.open("section", "class", "card", "id", "method").element("h3", "How it was made");
        if (!content.command().isEmpty()) {
            html.open("pre")
                    .elementWithFlags("code", content.command(), "id", "command")
                    .close();
        }
        Denoiser denoiser = content.denoiser();
        if (denoiser != null) {
            html.open("details").element("summary", "The estimators that were chosen");
            forEachGroup(signals -> Tuning.write(html, denoiser, signals.get(0)));
            html.close();
            FilterBanks.write(html, denoiser);
        }
        html.open("details").element("summary", "Every setting").open("dl", "class", "settings");
        settings()
                .forEach((name, value) -> html.open("div")
                        .element("dt", name)
                        .element("dd", value)
                        .close());
        html.close().close().close();
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>(content.provenance());
        settings.replace("clip", ClipWords.of(settings).words().orElse("none"));
        if (!hasSigma()) {
            settings.remove("sigma");
        }
        return settings;
    }

    private boolean hasSigma() {
        return content.verdict().hasSigma();
    }

    /** Writes one part for a joint table, and otherwise one for each signal, which the script shows with it. */
    private void forEachGroup(Consumer<List<ShownSignal>> part) {
        List<ShownSignal> signals = content.signals();
        if (signals.size() == 1 || content.provenance().containsKey("joint")) {
            part.accept(signals);
            return;
        }
        html.open("div", "class", "by-signal");
        for (int i = 0; i < Math.min(MOST_CHARTED, signals.size()); i++) {
            html.open("div", "class", i == 0 ? "chosen" : "");
            html.element("p", "For " + signals.get(i).name(), "class", "subject");
            part.accept(List.of(signals.get(i)));
            html.close();
        }
        if (signals.size() > MOST_CHARTED) {
            html.element(
                    "p",
                    "This is shown for the page's first " + MOST_CHARTED + " "
                            + content.table().noun() + "s.",
                    "class",
                    "note");
        }
        html.close();
    }
}

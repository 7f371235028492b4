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
    void write() {
        Denoiser denoiser = content.denoiser();
        if (denoiser != null && content.signals().stream().anyMatch(Residuals::suit) && hasSigma()) {
            writeResiduals(denoiser);
        }
        writeHowItWasMade();
    }

    private void writeResiduals(Denoiser denoiser) {
        html.open("section", "class", "card").element("h3", "What was removed, against the assumed noise");
        forEachGroup(signals -> {
            if (signals.stream().anyMatch(Residuals::suit)) {
                Residuals.of(denoiser, signals).write(html);
            } else {
                html.element(
                        "p",
                        "The noise of these values is not on their own scale, so they have no histogram.",
                        "class",
                        "note");
            }
        });
        html.close();
    }

    private void writeHowItWasMade() {
        html.open("section", "class", "card", "id", "method").element("h3", "How it was made");
        if (!content.captions().command().isEmpty()) {
            html.open("pre")
                    .elementWithFlags("code", content.captions().command(), "id", "command")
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
        } else {
            SignalParts.write(html, content, signal -> part.accept(List.of(signal)));
        }
    }
}

package io.graphsure.report.internal.page;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.content.Markup;
import io.graphsure.report.internal.content.ShownSignal;
import java.util.List;
import java.util.function.Consumer;

/** Writes a part of the page for each signal, which the script shows together with that signal. */
final class SignalParts {
    /** These parts are markup, which takes much more room than a signal's values on a small graph. */
    private static final int MOST = 50;

    private SignalParts() {}

    static void write(Markup html, Content content, Consumer<ShownSignal> part) {
        List<ShownSignal> signals = content.signals();
        html.open("div", "class", "by-signal");
        for (int i = 0; i < Math.min(MOST, signals.size()); i++) {
            html.open("div", "class", i == 0 ? "chosen" : "");
            html.element("p", "For " + signals.get(i).name(), "class", "subject");
            part.accept(signals.get(i));
            html.close();
        }
        if (signals.size() > MOST) {
            html.element(
                    "p",
                    "This is shown for the page's first " + MOST + " "
                            + content.table().noun() + "s.",
                    "class",
                    "note");
        }
        html.close();
    }
}

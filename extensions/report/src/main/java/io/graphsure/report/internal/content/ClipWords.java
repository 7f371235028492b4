package io.graphsure.report.internal.content;

import java.util.Map;
import java.util.Optional;

/** The ends of the setting {@code clip}, as a provenance spells them. */
public record ClipWords(String least, String most) {
    /** Reads the setting. */
    public static ClipWords of(Map<String, String> provenance) {
        String[] ends = provenance.getOrDefault("clip", "").split(",", -1);
        return ends.length == 2 ? new ClipWords(ends[0], ends[1]) : new ClipWords("-Infinity", "Infinity");
    }

    /** Returns words such as "at least 0", or nothing if there is no limit. */
    public Optional<String> words() {
        boolean hasLeast = !least.equals("-Infinity");
        if (most.equals("Infinity")) {
            return hasLeast ? Optional.of("at least " + plain(least)) : Optional.empty();
        }
        return Optional.of((hasLeast ? "from " + plain(least) + " to " : "at most ") + plain(most));
    }

    private static String plain(String number) {
        return number.replaceFirst("\\.0$", "");
    }
}

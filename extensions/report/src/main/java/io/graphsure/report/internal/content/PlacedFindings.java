package io.graphsure.report.internal.content;

import io.graphsure.core.exception.Wording;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Findings;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gathers the findings of many signals as core's {@link Findings} does, and keeps the vertices that they concern. */
final class PlacedFindings {
    private static final int MOST_PLACED = 100;

    private final Findings findings = new Findings();
    private final Map<List<String>, BitSet> vertices = new LinkedHashMap<>();

    /** Adds those of the next signal's findings that pass a test. */
    void add(ShownSignal signal, Predicate<Finding> wanted) {
        List<Finding> found = signal.result().findings().stream().filter(wanted).toList();
        findings.add(signal.name(), found);
        for (Finding finding : found) {
            int[] concerned = finding.vertices();
            if (concerned.length > 0 && (vertices.size() < MOST_PLACED || vertices.containsKey(topic(finding)))) {
                Arrays.stream(concerned).forEach(vertices.computeIfAbsent(topic(finding), topic -> new BitSet())::set);
            }
        }
    }

    List<String> lines(Predicate<Finding> wanted, Wording wording) {
        return findings.lines(wanted, wording);
    }

    /** Returns the vertices that each line concerns in any signal, for the lines that concern some. */
    Map<String, int[]> verticesByLine(Wording wording) {
        Map<String, int[]> byLine = new LinkedHashMap<>();
        vertices.forEach((topic, concerned) -> lines(finding -> topic(finding).equals(topic), wording)
                .forEach(line -> byLine.put(line, concerned.stream().toArray())));
        return byLine;
    }

    private static List<String> topic(Finding finding) {
        return List.of(finding.code(), finding.subject());
    }
}

package io.graphsure.core.plan;

import io.graphsure.core.exception.Wording;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Gathers the findings of many signals, and words each kind once, with the range of its figures. Not thread-safe. */
public final class Findings {
    private static final int MOST_KINDS = 1000;
    private static final int MOST_NAMED = 4;

    private final Map<List<String>, Group> groups = new LinkedHashMap<>();
    private int signals;

    /** Starts with none. */
    public Findings() {}

    /** Adds all the findings of the next signal. */
    public void add(String signal, List<Finding> found) {
        signals++;
        for (Finding finding : found) {
            if (groups.size() < MOST_KINDS || groups.containsKey(finding.kind())) {
                groups.computeIfAbsent(finding.kind(), kind -> new Group(finding))
                        .add(signal, signals, finding);
            }
        }
    }

    /** Returns a line for each kind of finding that passes a test. It says which signals, unless all have it. */
    public List<String> lines(Predicate<Finding> wanted, Wording wording) {
        return groups.values().stream()
                .filter(group -> wanted.test(group.least))
                .map(group -> group.subject(signals) + group.least.upTo(group.most, wording))
                .toList();
    }

    private static final class Group {
        private final List<String> names = new ArrayList<>();
        private Finding least;
        private Finding most;
        private int count;
        private int lastSignal;

        Group(Finding first) {
            least = first;
            most = first;
        }

        void add(String name, int signal, Finding finding) {
            least = least.merge(finding, Math::min);
            most = most.merge(finding, Math::max);
            if (signal > lastSignal && count++ < MOST_NAMED) {
                names.add("\"" + name + "\"");
            }
            lastSignal = signal;
        }

        String subject(int signals) {
            if (count == signals) {
                return "";
            }
            return count <= MOST_NAMED
                    ? (count == 1 ? "Signal " : "Signals ") + String.join(", ", names) + ": "
                    : count + " of " + signals + " signals, first " + names.get(0) + ": ";
        }
    }
}

package io.graphsure.testkit;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

final class Verdict {
    private Verdict() {}

    /** Runs a contract, and returns the message of each clause that failed, by the clause's name. */
    static Map<String, String> failures(Stream<DynamicTest> clauses) {
        Map<String, String> failures = new LinkedHashMap<>();
        clauses.forEach(clause -> {
            try {
                clause.getExecutable().execute();
            } catch (Throwable e) {
                failures.put(clause.getDisplayName(), e.getMessage());
            }
        });
        return failures;
    }
}

package io.graphsure.report.internal.content;

import io.graphsure.core.plan.Finding;

/** Where on the page a result's finding belongs. */
public enum FindingPlace {
    /** Among what was recognised. */
    OPENING,
    /** In the table of the covariates' effects. */
    EFFECTS,
    /** In the verdict, and beside its signal unless all have it. */
    VERDICT;

    /** Returns the place of a finding. */
    public static FindingPlace of(Finding finding) {
        if (finding.code().equals("effect") || finding.code().equals("no-causal-claim")) {
            return EFFECTS;
        }
        return finding.severity() == Finding.Severity.DECISION ? OPENING : VERDICT;
    }

    /** Returns whether a finding belongs here. */
    public boolean takes(Finding finding) {
        return of(finding) == this;
    }
}

package io.graphsure.cli;

import io.graphsure.core.DenoiseResult;
import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Findings;
import io.graphsure.estimators.Counts;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Sums up the results for standard error. A note or warning that many signals share is given once, with their count.
 */
final class RunDigest implements ResultSink {
    private final Terminal terminal;
    private final List<String> names;
    private final Findings findings = new Findings();
    private final Map<String, MethodTally> byMethod = new LinkedHashMap<>();
    private long outliers;
    private boolean replaces;

    RunDigest(Terminal terminal, List<String> names) {
        this.terminal = terminal;

        this.names = names;
    }

    @Override
    public void accept(int signal, DenoiseResult result) {
        outliers += result.outliers().length;
        replaces |= "true".equals(result.provenance().get("outliers"));
        findings.add(names.get(signal), result.findings());
        if (!result.isUnchanged() && Arrays.stream(result.values()).anyMatch(Double::isFinite)) {
            byMethod.computeIfAbsent(method(result.provenance()), absent -> new MethodTally())
                    .add(result);
        }
    }

    @Override
    public void finish() {
        findings.lines(finding -> finding.severity() == Finding.Severity.DECISION, terminal.wording())
                .forEach(terminal::tell);
        byMethod.forEach((method, tally) ->
                terminal.tell("Denoised " + Words.count(tally.signals, "signal") + " " + method + tally.figures()));
        findings.lines(finding -> finding.severity() == Finding.Severity.NOTE, terminal.wording())
                .forEach(terminal::tell);
        if (outliers > 0) {
            terminal.tell("Set aside " + (replaces ? "and replaced " : "") + Words.count(outliers, "bad reading")
                    + "; --outliers-out lists them");
        }
        findings.lines(finding -> finding.severity() == Finding.Severity.WARNING, terminal.wording())
                .forEach(terminal::warn);
    }

    private static String method(Map<String, String> ran) {
        if (ran.containsKey("risk")) {
            return (ran.containsKey("joint") ? "jointly " : "")
                    + (Counts.PROPORTIONS.equals(ran.get("family"))
                            ? "as proportions"
                            : ran.containsKey("exposure") ? "as rates of Poisson counts" : "as Poisson counts")
                    + (ran.containsKey("per") ? ", per " + Words.rounded(Double.parseDouble(ran.get("per"))) : "");
        }
        if ("model".equals(ran.get("method"))) {
            return "with the model";
        }
        if (ran.containsKey("joint")) {
            return "with the joint mixture";
        }
        if (ran.containsKey("rule")) {
            return "with " + name(ran.get("rule")) + " on " + name(ran.get("frame"));
        }
        return "automatic".equals(ran.get("method")) ? "with the automatic mixture" : "with a mixture";
    }

    /** Leaves out a plug-in's options, which the summary and the report have in full. */
    private static String name(@Nullable String spec) {
        return String.valueOf(spec).split(":", 2)[0];
    }

    /** The figures of the signals that one method denoised. */
    private static final class MethodTally {
        private final DoubleSummaryStatistics sigmas = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        private int signals;
        private boolean given;

        void add(DenoiseResult result) {
            signals++;
            given = result.sigmaSource().equals("given");
            result.estimatedRmse().ifPresent(errors);
            // Values that are weighed by another risk than SURE have no sigma.
            if (!result.provenance().containsKey("risk")) {
                sigmas.accept(result.sigma());
            }
        }

        String figures() {
            StringJoiner figures = new StringJoiner(", ", ": ", "").setEmptyValue("");
            if (sigmas.getCount() > 0) {
                figures.add("sigma " + Words.range(sigmas) + (given ? " (given)" : " (estimated)"));
            }
            if (errors.getCount() > 0) {
                figures.add("estimated RMSE " + Words.range(errors));
            }
            return figures.toString();
        }
    }
}

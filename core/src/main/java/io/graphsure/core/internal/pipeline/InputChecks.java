package io.graphsure.core.internal.pipeline;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import io.graphsure.core.execution.Effort;
import io.graphsure.core.execution.Heap;
import io.graphsure.core.graph.Graph;
import io.graphsure.core.pipeline.Problem;
import io.graphsure.core.pipeline.Settings;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Readings;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Refuses readings and plans that no family can use, before any work on them. */
public final class InputChecks {
    private InputChecks() {}

    /** Refuses a column of the wrong length, and a value that is out of range. */
    public static void requireSizes(Readings data, Graph graph) {
        data.covariates()
                .forEach((name, values) -> graph.requireOnePerVertex("The covariate \"" + name + "\"", values.length));
        for (int column = 0; column < data.size(); column++) {
            for (Readings.Layer layer : Readings.Layer.values()) {
                int index = column;
                String name = layer.name().toLowerCase(Locale.ROOT);
                data.layer(layer, column).ifPresent(values -> {
                    graph.requireOnePerVertex(data.subject(index) + "'s " + name, values.length);
                    requireInRange(data, index, values, layer != Readings.Layer.TRUTH, "the " + name);
                });
            }
            graph.requireOnePerVertex(data.subject(column), data.column(column).length);
            requireInRange(data, column, data.column(column), false, "a value");
        }
    }

    private static void requireInRange(Readings data, int column, double[] values, boolean unsigned, String subject) {
        for (int v = 0; v < values.length; v++) {
            if (values[v] < (unsigned ? 0 : -Readings.LARGEST) || values[v] > Readings.LARGEST) {
                throw data.refusal(
                        column,
                        v,
                        subject + " must be from " + (unsigned ? "0" : "-1e60")
                                + " to 1e60, or NaN if it is missing, but was " + values[v] + ".");
            }
        }
    }

    /** Refuses layers that contradict each other or the plan. */
    static void requireLayersAgree(Readings data, Plan plan) {
        boolean rates = data.has(Readings.Layer.EXPOSURE) || data.has(Readings.Layer.TRIALS);
        if (Stream.of(Readings.Layer.EXPOSURE, Readings.Layer.TRIALS, Readings.Layer.ERRORS)
                        .filter(data::has)
                        .count()
                > 1) {
            throw new InvalidInputException(
                    "An exposure, trials and standard errors each say what the noise is. Give only one of them.");
        }
        if (plan.has(Settings.PER) && !rates && data.size() > 0) {
            throw new InvalidInputException(Message.of("Only rates and proportions have a unit to scale.")
                    .then("Give an exposure or trials, or leave out ", Settings.PER.with(), "."));
        }
        if (data.has(Readings.Layer.ERRORS)
                && (plan.has(Settings.SIGMA) || plan.has(Settings.NOISE) || plan.has(Settings.FAMILY))) {
            Message other = plan.is(Settings.COUNTS)
                    ? Settings.COUNTS.with(true)
                    : (plan.has(Settings.SIGMA)
                                    ? Settings.SIGMA
                                    : plan.has(Settings.NOISE) ? Settings.NOISE : Settings.FAMILY)
                            .with();
            throw new InvalidInputException(
                    Message.of("The standard errors settle the noise.").then("Leave out ", other, "."));
        }
    }

    /** Refuses a truth that cannot serve as an oracle. */
    static void requireOracle(Readings data, Bench bench) {
        if (!data.has(Readings.Layer.TRUTH)) {
            return;
        }
        if (bench.method().isMixture() || data.has(Readings.Layer.EXPOSURE)) {
            throw new InvalidInputException(
                    "Oracle thresholds need a single estimator. Name a frame or a rule, and give no exposure.");
        }
        for (int column = 0; column < data.size(); column++) {
            if (Arrays.stream(data.layer(Readings.Layer.TRUTH, column).orElseThrow())
                    .allMatch(Double::isNaN)) {
                throw new InvalidInputException(data.subject(column) + ": the truth has no values.");
            }
        }
    }

    /** Refuses settings for whole tables that cannot be met. */
    static void requireJointPlan(Plan plan, Bench bench) {
        plan.find(Settings.JOINT_CANDIDATE)
                .orElse(List.of())
                .forEach(bench.plugins().tableEstimators()::resolve);
        if (plan.has(Settings.JOINT_CANDIDATE) && !plan.find(Settings.JOINT).orElse(Settings.isAutomatic(plan))) {
            throw new InvalidInputException(Message.of("A joint candidate works on a whole table.")
                    .then("Add ", Settings.JOINT.with(true), "."));
        }
        if (plan.is(Settings.JOINT)
                && bench.plugins()
                        .automatic(method -> method.tableCandidates(Effort.LOW))
                        .isEmpty()) {
            throw new InvalidInputException(
                    "Denoising jointly needs the module io.graphsure:graphsure-tables. Add it as a dependency.");
        }
        if (plan.is(Settings.JOINT) && bench.noise().independentDeviations().isEmpty()) {
            throw new InvalidInputException(Message.of(
                            "Denoising jointly needs noise that is independent between vertices, but this noise model correlates them.")
                    .then("Leave out ", Settings.NOISE.with(), ", or denoise the signals separately."));
        }
    }

    /** Refuses a table that cannot fit in the heap. */
    static void requireHeap(Plan plan, int vertexCount, int times, Wording wording) {
        Heap.require(
                Problem.bytesForTable(plan, vertexCount, times),
                "Denoising " + vertexCount + " vertices by " + times + " signals jointly",
                Message.of(
                                "Fewer signals at a time need less. To denoise them separately, which needs very little, use ",
                                Settings.JOINT.with(false),
                                ".")
                        .in(wording));
    }
}

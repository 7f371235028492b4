package io.graphsure.core.pipeline;

import io.graphsure.core.plan.Finding;
import io.graphsure.core.plan.Plan;
import io.graphsure.core.plan.Setting;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** An {@link Advisor}'s value of a setting for one column, with what the user is told. Immutable. */
public final class Advice {
    private final int column;
    private final Setting<?> setting;
    private final UnaryOperator<Plan> change;
    private final Finding reason;

    private Advice(int column, Setting<?> setting, UnaryOperator<Plan> change, Finding reason) {
        this.column = column;
        this.setting = setting;
        this.change = change;
        this.reason = reason;
    }

    /** Returns advice. The reason is a {@linkplain Finding#decision decision}, whose remedy overrules it. */
    public static <T> Advice of(int column, Setting<T> setting, T value, Finding reason) {
        return new Advice(column, setting, plan -> plan.with(setting, value), reason);
    }

    /** Returns the column that it is for. */
    public int column() {
        return column;
    }

    /** Returns what the user is told if it is taken. */
    public Finding reason() {
        return reason;
    }

    /** Returns a plan with this advice, or nothing if the plan has chosen already. */
    public Optional<Plan> applyTo(Plan plan) {
        return plan.has(setting) ? Optional.empty() : Optional.of(change.apply(plan));
    }
}

package io.graphsure.core.plan;

import io.graphsure.core.exception.Message;
import io.graphsure.core.exception.Wording;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;

/**
 * Something that a run found out. It stays a value until a front end words it, so it can be counted, merged and linked
 * to its vertices. Immutable.
 *
 * <pre>{@code
 * Finding.warning("x-stale", "The readings are {days} days old.")
 *         .with("days", 12)
 *         .remedy("Give their noise with ", Settings.SIGMA.with(), ".");
 * }</pre>
 */
public final class Finding implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Severity severity;
    private final String code;
    private final String template;
    private TreeMap<String, Double> figures = new TreeMap<>();
    private int[] vertices = {};
    private String subject = "";
    private Message remedy = Message.of();

    private Finding(Severity severity, String code, String template) {
        this.severity = severity;
        this.code = code;
        this.template = template;
    }

    /**
     * Returns what was recognised in the data, and so decided for the user.
     *
     * @param code names the kind of finding for programs. No built-in code will ever begin with {@code x-}
     * @param template whole sentences, with {@code {name}} in the place of each {@linkplain #with figure}
     */
    public static Finding decision(String code, String template) {
        return new Finding(Severity.DECISION, code, template);
    }

    /** Returns something to know that is no reason for doubt. The arguments are as for a {@link #decision}. */
    public static Finding note(String code, String template) {
        return new Finding(Severity.NOTE, code, template);
    }

    /** Returns a reason to doubt a result. The arguments are as for a {@link #decision}. */
    public static Finding warning(String code, String template) {
        return new Finding(Severity.WARNING, code, template);
    }

    /** Returns this finding with a finite figure, which is worded with all its digits. */
    public Finding with(String figure, double value) {
        return copy(other -> other.figures.put(figure, value));
    }

    /** Returns this finding with a finite figure that is rounded to so many significant digits. */
    public Finding with(String figure, double value, int digits) {
        return with(figure, new BigDecimal(value, new MathContext(digits)).doubleValue());
    }

    /**
     * Returns this finding about something that the user named, such as a covariate, which stands for {@code
     * {subject}}.
     */
    public Finding about(String name) {
        return copy(other -> other.subject = name);
    }

    /** Returns this finding about some vertices. */
    public Finding at(BitSet concerned) {
        return copy(other -> other.vertices = concerned.stream().toArray());
    }

    /** Returns this finding with one more sentence of its remedy, in the parts that {@link Message#then} takes. */
    public Finding remedy(Object... parts) {
        return copy(other -> other.remedy = remedy.then(parts));
    }

    private Finding copy(Consumer<Finding> change) {
        Finding copy = new Finding(severity, code, template);
        copy.figures = new TreeMap<>(figures);
        copy.vertices = vertices;
        copy.subject = subject;
        copy.remedy = remedy;
        change.accept(copy);
        return copy;
    }

    /** Returns how much it matters. */
    public Severity severity() {
        return severity;
    }

    /** Returns the kind of finding, such as {@code rough-signal}. */
    public String code() {
        return code;
    }

    /** Returns the name of what it is {@linkplain #about about}, or an empty text. */
    public String subject() {
        return subject;
    }

    /** Returns the figures, by name. */
    public Map<String, Double> figures() {
        return Collections.unmodifiableMap(figures);
    }

    /** Returns the vertices concerned, ascending, as a new array. There are none if it is about the whole signal. */
    public int[] vertices() {
        return vertices.clone();
    }

    /** Returns what the user can do, in a front end's terms. It is empty if there is nothing. */
    public String remedyIn(Wording wording) {
        return remedy.in(wording).strip();
    }

    /** Returns the finding and its remedy as sentences, in a front end's terms. */
    public String in(Wording wording) {
        return upTo(this, wording);
    }

    /** Words each figure as the range up to that of a like finding. */
    String upTo(Finding most, Wording wording) {
        String text = template;
        for (Map.Entry<String, Double> figure : figures.entrySet()) {
            String low = plain(figure.getValue());
            String high = plain(most.figures.getOrDefault(figure.getKey(), figure.getValue()));
            text = text.replace("{" + figure.getKey() + "}", low.equals(high) ? low : low + " to " + high);
        }
        return text.replace("{subject}", subject) + remedy.in(wording);
    }

    private static String plain(double value) {
        BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
        return Math.abs(value) < 1e15 && Math.abs(value) >= 1e-6 ? decimal.toPlainString() : decimal.toString();
    }

    /** Returns what findings share if they differ only in their figures and vertices. */
    List<String> kind() {
        return List.of(code, template, subject, remedy.toString());
    }

    Finding merge(Finding other, BinaryOperator<Double> choose) {
        return copy(merged -> other.figures.forEach((name, value) -> merged.figures.merge(name, value, choose)));
    }

    /** Returns the sentences {@linkplain Wording#JAVA for a Java caller}. */
    @Override
    public String toString() {
        return in(Wording.JAVA);
    }

    /** How much a finding matters. */
    public enum Severity {
        /** The data was recognised as being of some kind. The remedy overrules that. */
        DECISION,
        /** Something to know. */
        NOTE,
        /** A reason to doubt the result. */
        WARNING
    }
}

package io.graphsure.report.internal.content;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Writes HTML or SVG, escaping all text and attribute values. Attributes are given as name, value, name, value. */
public final class Markup {
    private static final Pattern FLAG = Pattern.compile("(?<!\\S)--[a-z][a-z-]{0,24}");

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> openTags = new ArrayDeque<>();
    private final UnaryOperator<String> redaction;

    /** Starts a document whose text stays as it is given. */
    public Markup() {
        this(UnaryOperator.identity());
    }

    /** Starts a document in which the text of every element goes through an edit. */
    public Markup(UnaryOperator<String> redaction) {
        this.redaction = redaction;
    }

    /** Returns a text as this document may show it. */
    public String redacted(String text) {
        return redaction.apply(text);
    }

    /** Starts an element. */
    public Markup open(String tag, Object... attributes) {
        openTags.push(tag);
        return start(tag, attributes).trusted(">");
    }

    /** Ends the innermost open element. */
    public Markup close() {
        return trusted("</" + openTags.pop() + ">\n");
    }

    /** Writes an element that holds only text. */
    public Markup element(String tag, String text, Object... attributes) {
        return open(tag, attributes).trusted(Text.escape(redacted(text))).close();
    }

    /** Writes an element of text that may name flags. A browser would break a line between a flag's hyphens. */
    public Markup elementWithFlags(String tag, String text, Object... attributes) {
        String marked = FLAG.matcher(Text.escape(redacted(text))).replaceAll("<span class=\"flag\">$0</span>");
        return open(tag, attributes).trusted(marked).close();
    }

    /** Writes an SVG shape or a void HTML element. */
    public Markup empty(String tag, Object... attributes) {
        return start(tag, attributes).trusted("/>\n");
    }

    /** Writes markup as it is. It must hold nothing that came from a user. */
    public Markup trusted(String markup) {
        out.append(markup);
        return this;
    }

    /** Returns a length to a tenth of a pixel. */
    public static String pixels(double length) {
        return Double.toString(Math.round(length * 10) / 10.0);
    }

    private Markup start(String tag, Object[] attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            String value = attributes[i + 1] instanceof Double length ? pixels(length) : attributes[i + 1].toString();
            out.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(Text.escape(value))
                    .append('"');
        }
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}

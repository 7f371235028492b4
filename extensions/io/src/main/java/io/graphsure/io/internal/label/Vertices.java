package io.graphsure.io.internal.label;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.text.Messages;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The vertices that a table is matched to.
 *
 * @param source the file that they came from
 * @param keys all sets of ids that the file gives them, the likeliest first, or none if it has only the labels
 * @param key what the file calls the column of a table that holds these ids, or an empty text
 */
public record Vertices(String source, Labels labels, Naming naming, List<Key> keys, String key) {
    /** Takes vertices with one id each. */
    public Vertices(String source, Labels labels, Naming naming) {
        this(source, labels, naming, List.of(), "");
    }

    /** Where the labels come from. */
    public enum Naming {
        /** The file has none, so they are positions. */
        NUMBERED,
        /** The file lists its vertices in order. */
        LISTED,
        /** The file only mentions them in its edges. */
        MENTIONED
    }

    /** Returns vertices without labels, numbered from {@code first}. */
    public static Vertices numbered(String source, int first, int count) {
        return new Vertices(source, Labels.sequence(first, count), Naming.NUMBERED);
    }

    /** Returns vertices in the order of their labels. */
    public static Vertices listed(String source, Labels labels) {
        return new Vertices(source, labels, Naming.LISTED);
    }

    /** Returns the entries of a table, which are numbered from 1 if they have no ids. */
    public static Vertices of(String source, @Nullable Labels ids, int count) {
        return ids == null ? numbered(source, 1, count) : listed(source, ids);
    }

    /** Returns vertices that a program has named, and refuses a name that is there twice. */
    public static Vertices named(String source, List<String> names) {
        Labels labels = new Labels();
        String repeated = labels.addAll(names);
        if (repeated != null) {
            throw new InvalidInputException(
                    "Two vertices have the label " + Messages.quote(repeated) + ". Each needs its own.");
        }
        return listed(source, labels);
    }

    /** Returns the same vertices with several sets of ids. */
    public Vertices withKeys(List<Key> all) {
        return new Vertices(source, labels, naming, all, key);
    }

    /** Returns the vertices with one of their sets of ids as the labels. */
    public Vertices under(Key chosen) {
        return listed(source, chosen.labels()).withKey(chosen.name());
    }

    /** Returns the same vertices with the name of their key. */
    public Vertices withKey(String name) {
        return new Vertices(source, labels, naming, keys, name);
    }

    /** Returns the number of vertices. */
    public int size() {
        return labels.size();
    }

    /** Returns whether the file gave the labels. */
    public boolean isLabelled() {
        return naming != Naming.NUMBERED;
    }
}

package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Finds ids that another program has respelled. */
public final class LooseIndex {
    private static final int AMBIGUOUS = -2;

    private final Labels labels;
    private final Spelling spelling;

    /** Holds only the ids that differ from their keys. */
    private final Map<String, Integer> respelled = new HashMap<>();

    /** Indexes a set of ids that may have been retyped. */
    public LooseIndex(Labels labels) {
        this(labels, Spelling.RETYPED);
    }

    /** Indexes a set of ids. */
    public LooseIndex(Labels labels, Spelling spelling) {
        this.spelling = spelling;
        this.labels = labels;
        for (int index = 0; index < labels.size(); index++) {
            if (!labels.isSmallNumber(index)) {
                String id = labels.get(index);
                String key = spelling.key(id);
                if (!key.equals(id) && respelled.put(key, index) != null) {
                    respelled.put(key, AMBIGUOUS);
                }
            }
        }
    }

    /** Returns the index of the only id that is spelled like this one, or -1. */
    public int indexOf(String id) {
        String key = spelling.key(id);
        int plain = labels.indexOf(key);
        int other = respelled.getOrDefault(key, -1);
        return other == AMBIGUOUS || (plain >= 0 && other >= 0) ? -1 : Math.max(plain, other);
    }

    /** Warns of ids that are spelled almost like another, and so may be one of these things that has been split. */
    public void reportLookAlikes(String things, Repairs repairs) {
        List<String> found = respelled.keySet().stream()
                .filter(key -> Objects.equals(respelled.get(key), AMBIGUOUS) || labels.indexOf(key) >= 0)
                .sorted()
                .toList();
        repairs.add(
                Repair.Kind.ASSUMPTION,
                found.size(),
                "id",
                "found {} in spellings that differ only in leading zeros, letter case or punctuation, and kept those as separate "
                        + things + ": " + Messages.examples(found) + ".");
    }
}

package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Finds ids that a spreadsheet or a word processor has respelled: leading zeros, letter case, quotes and dashes. */
public final class LooseIndex {
    private static final int AMBIGUOUS = -2;

    private final Labels labels;

    /** Holds only the ids that differ from their keys. */
    private final Map<String, Integer> respelled = new HashMap<>();

    /** Indexes a set of ids. */
    public LooseIndex(Labels labels) {
        this.labels = labels;
        for (int index = 0; index < labels.size(); index++) {
            if (!labels.isSmallNumber(index)) {
                String id = labels.get(index);
                String key = key(id);
                if (!key.equals(id) && respelled.put(key, index) != null) {
                    respelled.put(key, AMBIGUOUS);
                }
            }
        }
    }

    /** Returns the index of the only id that is spelled like this one, or -1. */
    public int indexOf(String id) {
        String key = key(id);
        int plain = labels.indexOf(key);
        int other = respelled.getOrDefault(key, -1);
        return other == AMBIGUOUS || (plain >= 0 && other >= 0) ? -1 : Math.max(plain, other);
    }

    /** Warns of ids that are spelled almost like another, and so may be one of these things that has been split. */
    public void reportLookAlikes(String things, Repairs repairs) {
        List<String> found = new ArrayList<>();
        for (Map.Entry<String, Integer> entry : respelled.entrySet()) {
            if (entry.getValue() == AMBIGUOUS || labels.indexOf(entry.getKey()) >= 0) {
                found.add(entry.getKey());
            }
        }
        Collections.sort(found);
        repairs.add(
                Repair.Kind.ASSUMPTION,
                found.size(),
                "id",
                "found {} in spellings that differ only in leading zeros, letter case or punctuation, and kept those as separate "
                        + things + ": " + Messages.examples(found) + ".");
    }

    private static String key(String id) {
        int zeros = 0;
        while (zeros + 1 < id.length() && id.charAt(zeros) == '0' && Character.isDigit(id.charAt(zeros + 1))) {
            zeros++;
        }
        int end = id.length() > 1 && id.endsWith(".") ? id.length() - 1 : id.length();
        return Normalizer.normalize(id.substring(zeros, end), Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replace('\u2018', '\'')
                .replace('\u2019', '\'')
                .replace('\u201c', '"')
                .replace('\u201d', '"')
                .replace('\u2013', '-')
                .replace('\u2014', '-');
    }
}

package io.graphsure.io.internal.text;

import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.List;

/** Collects the repairs made to one file. */
public final class Repairs {
    private final String file;
    private final List<Repair> made = new ArrayList<>();

    /** Starts with none. */
    public Repairs(String file) {
        this.file = file;
    }

    /** Records a repair unless its count is 0. The first {@code {}} of the text becomes the count and its noun. */
    public void add(Repair.Kind kind, long count, String noun, String text) {
        if (count > 0) {
            int at = text.indexOf("{}");
            String filled = text.substring(0, at) + Messages.count(count, noun) + text.substring(at + 2);
            made.add(Repair.of(kind, count, file + ": " + filled));
        }
    }

    /** Records a guess. */
    public void assume(String text) {
        made.add(Repair.of(Repair.Kind.ASSUMPTION, 1, file + ": " + text));
    }

    /** Returns the repairs so far. */
    public List<Repair> list() {
        return List.copyOf(made);
    }
}

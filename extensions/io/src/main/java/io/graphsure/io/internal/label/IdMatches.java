package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import java.util.BitSet;
import java.util.stream.IntStream;

/** The ids of a table against one set of labels: exactly where possible, and then loosely. */
final class IdMatches {
    private static final int EXAMPLES = 6;

    final Labels ids;
    final Labels labels;
    final int[] vertexOfEntry;
    final BitSet taken = new BitSet();
    final int rewritten;
    int matched;
    int respelled;
    String respelling = "";

    IdMatches(Labels ids, Labels labels) {
        this.ids = ids;
        this.labels = labels;
        vertexOfEntry = new int[ids.size()];
        for (int entry = 0; entry < ids.size(); entry++) {
            pair(entry, labels.indexOf(ids, entry));
        }
        pairLoosely(Spelling.RETYPED);
        rewritten = pairLoosely(Spelling.REWRITTEN);
    }

    private void pair(int entry, int vertex) {
        vertexOfEntry[entry] = vertex;
        if (vertex >= 0) {
            taken.set(vertex);
            matched++;
        }
    }

    /** Returns the number of new pairs. */
    private int pairLoosely(Spelling spelling) {
        int before = matched;
        if (matched == ids.size() || matched == labels.size()) {
            return 0;
        }
        LooseIndex inGraph = new LooseIndex(labels, spelling);
        LooseIndex inTable = new LooseIndex(ids, spelling);
        for (int entry = 0; entry < ids.size(); entry++) {
            int vertex = vertexOfEntry[entry] < 0 ? inGraph.indexOf(ids.get(entry)) : -1;
            if (vertex >= 0 && !taken.get(vertex) && inTable.indexOf(ids.get(entry)) == entry) {
                pair(entry, vertex);
                if (respelled++ == 0) {
                    respelling = Messages.quote(ids.get(entry)) + " and " + Messages.quote(labels.get(vertex));
                }
            }
        }
        return matched - before;
    }

    String onlyInTable() {
        return examples(IntStream.range(0, ids.size()).filter(entry -> vertexOfEntry[entry] < 0), ids);
    }

    String onlyInGraph() {
        return examples(IntStream.range(0, labels.size()).filter(vertex -> !taken.get(vertex)), labels);
    }

    private static String examples(IntStream indices, Labels among) {
        return Messages.examples(indices.limit(EXAMPLES).mapToObj(among::get).toList());
    }
}

package io.graphsure.io.internal.label;

import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.MissingMarkers;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.List;

/** Notices the ids in an edge list that may be no vertices at all, such as the NA that would join all unknown ends. */
public final class StrayIds {
    private static final int MOST_WORDS = 3;
    private static final int NUMBERS_PER_WORD = 5;

    private StrayIds() {}

    /** Warns of markers of missing values, and of a few words among many numbers. They stay, as NA is also Namibia. */
    public static void report(Labels ids, Repairs repairs) {
        List<String> markers = new ArrayList<>();
        List<String> words = new ArrayList<>();
        for (int index = 0; index < ids.size(); index++) {
            if (ids.isSmallNumber(index)) {
                continue;
            }
            String id = ids.get(index);
            if (MissingMarkers.DEFAULT.matches(id)) {
                markers.add(id);
            }
            if (words.size() <= MOST_WORDS && !id.isEmpty() && !Character.isDigit(id.charAt(0))) {
                words.add(id);
            }
        }
        boolean fewWords = words.size() <= MOST_WORDS && NUMBERS_PER_WORD * words.size() < ids.size();
        List<String> stray = fewWords ? words : markers;
        repairs.add(
                Repair.Kind.ASSUMPTION,
                stray.size(),
                "id",
                "took {} unlike the others for vertices: " + Messages.examples(stray)
                        + ". Remove any rows that are not edges.");
    }
}

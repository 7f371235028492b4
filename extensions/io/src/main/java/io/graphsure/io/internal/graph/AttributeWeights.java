package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Picks the weight out of each edge's attributes. The first edge that has a likely one settles its name. */
final class AttributeWeights {
    private final String file;
    private final EdgeOptions options;
    private final Set<String> rejected = new HashSet<>();
    private final List<String> unused = new ArrayList<>();
    private @Nullable String name;
    private long found;
    private long lacking;

    AttributeWeights(String file, EdgeOptions options) {
        this.file = file;
        this.options = options;
        name = options.weightColumn();
    }

    double of(Map<String, String> attributes, long line) {
        if (options.unweighted()) {
            return 1;
        }
        if (name == null && !rejected.containsAll(attributes.keySet())) {
            attributes.forEach(this::noteIfNumber);
            name = choose(new ArrayList<>(attributes.keySet()));
        }
        String text = name == null ? null : attributes.get(name);
        if (text == null) {
            lacking++;
            return 1;
        }
        found++;
        double weight = NumberParser.localized(text.trim());
        if (!(weight >= 0)) {
            throw Edges.badWeight(text, file + ", line " + line);
        }
        return weight;
    }

    private void noteIfNumber(String key, String text) {
        if (!rejected.contains(key)
                && NumberParser.isNumber(text.trim())
                && !List.of("source", "target", "x", "y").contains(key)
                && !ColumnNames.ID.matches(key)
                && !ColumnNames.NAME.matches(key)) {
            unused.add(key);
        }
    }

    private @Nullable String choose(List<String> names) {
        int weight = names.contains("weight") ? names.indexOf("weight") : ColumnNames.WEIGHT.find(names);
        int distance = ColumnNames.DISTANCE.find(names);
        int chosen = distance >= 0 && (weight < 0 || options.distances()) ? distance : weight;
        rejected.addAll(names);
        return chosen < 0 ? null : names.get(chosen);
    }

    /** Tells the edges the name of their values, reports what was assumed, and returns a description of the weights. */
    String finish(Edges edges, Repairs repairs) {
        if (options.unweighted() || (name == null && !options.distances())) {
            if (!unused.isEmpty()) {
                repairs.assume(
                        "gave every edge the weight 1, and did not use the numbers in " + Messages.examples(unused)
                                + ".",
                        remedy(
                                "To take weights from there, use {}; to do without, {}.",
                                IoSettings.WEIGHT_COLUMN,
                                IoSettings.UNWEIGHTED.with(true)));
            }
            return "without weights";
        }
        if (name == null || found == 0) {
            throw Messages.error(
                    file,
                    "no edge has " + (name == null ? "a distance" : "the attribute " + Messages.quote(name)) + ".",
                    remedy("Name the attribute with {}.", IoSettings.WEIGHT_COLUMN));
        }
        edges.nameValues(name);
        repairs.add(
                Repair.Kind.ASSUMPTION,
                lacking,
                "edge",
                "took the value 1 for {} without " + Messages.quote(name) + ".");
        return "with weights in " + Messages.quote(name);
    }
}

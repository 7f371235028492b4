package io.graphsure.io.internal.graph;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.DelimitedRow;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.option.Header;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * The columns of an edge list.
 *
 * @param weight the column of weights or of NetworkX's dictionaries, or -1
 * @param weightName what the header calls it, or an empty text
 */
record EdgeColumns(boolean headed, int source, int target, int weight, String weightName, boolean dictionary) {
    private static final Message OTHER_FORMAT =
            remedy("If this is not an edge list, name its format with {}.", IoSettings.GRAPH_FORMAT);

    static EdgeColumns find(String file, Preview preview, EdgeOptions options, Repairs repairs) {
        List<List<String>> table = preview.table();
        if (preview.width() < 2) {
            throw Messages.error(
                    file,
                    preview.firstLine(),
                    "an edge needs two ids, but the rows have one cell, such as "
                            + Messages.quote(table.get(0).get(0))
                            + ".",
                    OTHER_FORMAT);
        }
        boolean headed =
                options.header() != Header.AUTO ? options.header() == Header.YES : isHeaded(preview, table, options);
        List<String> names = Collections.nCopies(table.get(0).size(), "");
        if (headed) {
            names = table.get(0);
        } else if (ColumnNames.nameAnEdge(preview.commentedHeader()) && preview.width() == names.size()) {
            names = preview.commentedHeader();
        }
        int[] ends = findEnds(file, names, headed, options);
        List<String> sample = table.get(table.size() - 1);
        if (preview.delimiter() == DelimitedRow.WHITESPACE
                && sample.size() > 3
                && sample.get(sample.size() - 1).startsWith("{")) {
            throw Messages.error(
                    file,
                    "the ids have spaces in them, so the two ends of " + Messages.quote(String.join(" ", sample))
                            + " cannot be told apart. Write the edges again with commas or tabs between the ids.");
        }
        if (sample.size() == 3 && sample.get(2).startsWith("{")) {
            return new EdgeColumns(headed, ends[0], ends[1], options.unweighted() ? -1 : 2, "", true);
        }
        int weight = options.unweighted() ? -1 : findWeight(file, preview, names, ends, options, repairs);
        if (!headed && weight < 0 && options.endColumns().isEmpty() && listsNeighbors(table)) {
            repairs.assume("took the first two ids of each line as an edge, and left out the ids after them. If a line"
                    + " lists a vertex and all its neighbours, write each pair on a line of its own.");
        }
        return new EdgeColumns(headed, ends[0], ends[1], weight, weight < 0 ? "" : names.get(weight), false);
    }

    private static boolean listsNeighbors(List<List<String>> table) {
        Set<String> ends = table.stream()
                .flatMap(row -> row.stream().limit(2))
                .filter(id -> !NumberParser.isNumber(id) && !id.isEmpty())
                .collect(Collectors.toSet());
        return table.stream().anyMatch(row -> row.size() > 2 && ends.contains(row.get(2)));
    }

    private static boolean isHeaded(Preview preview, List<List<String>> table, EdgeOptions options) {
        List<String> first = table.get(0);
        String weight = options.weightColumn();
        if ((weight != null && !NumberParser.isNumber(weight) && first.contains(weight))
                || (!options.endColumns().isEmpty()
                        && !NumberParser.isNumber(options.endColumns().get(0)))) {
            return true;
        }
        if (preview.hasShortHeader() || (first.get(0).isEmpty() && preview.looksHeaded())) {
            return true;
        }
        for (List<String> row : table.subList(1, table.size())) {
            // A name that comes again as an id is an id, unless the whole header comes again.
            if (!row.equals(first) && !Collections.disjoint(row.subList(0, 2), first.subList(0, 2))) {
                return false;
            }
        }
        boolean numericEnd = NumberParser.isNumber(first.get(0)) || NumberParser.isNumber(first.get(1));
        boolean textbook = List.of("u,v", "i,j").contains(first.get(0) + "," + first.get(1));
        return textbook || (preview.looksHeaded() && !numericEnd);
    }

    private static int[] findEnds(String file, List<String> names, boolean headed, EdgeOptions options) {
        if (!options.endColumns().isEmpty()) {
            return new int[] {
                ColumnNames.resolve(file, names, options.endColumns().get(0), IoSettings.EDGE_COLUMNS),
                ColumnNames.resolve(file, names, options.endColumns().get(1), IoSettings.EDGE_COLUMNS)
            };
        }
        if (ColumnNames.nameAnEdge(names)) {
            return new int[] {ColumnNames.SOURCE.find(names), ColumnNames.TARGET.find(names)};
        }
        int[] ends = {0, 1};
        int found = 0;
        for (int column = 0; headed && column < names.size() && found < 2; column++) {
            String name = names.get(column);
            boolean other = ColumnNames.INDEX.matches(name)
                    || name.equalsIgnoreCase("id")
                    || ColumnNames.WEIGHT.matches(name)
                    || ColumnNames.DISTANCE.matches(name);
            if (!other) {
                ends[found++] = column;
            }
        }
        if (found < 2 && headed && names.size() > 2) {
            throw Messages.error(
                    file,
                    "cannot tell the two ends of an edge among the columns " + Messages.examples(names) + ".",
                    remedy("Name them with {}.", IoSettings.EDGE_COLUMNS));
        }
        return found == 2 ? ends : new int[] {0, 1};
    }

    private static int findWeight(
            String file, Preview preview, List<String> names, int[] ends, EdgeOptions options, Repairs repairs) {
        if (options.weightColumn() != null) {
            return ColumnNames.resolve(file, names, options.weightColumn(), IoSettings.WEIGHT_COLUMN);
        }
        boolean named = !String.join("", names).isEmpty();
        List<String> others = new ArrayList<>(names);
        others.set(ends[0], "id");
        others.set(ends[1], "id");
        int weight = ColumnNames.WEIGHT.find(others);
        int distance = ColumnNames.DISTANCE.find(others);
        if (weight >= 0 || distance >= 0) {
            return distance >= 0 && (weight < 0 || options.distances()) ? distance : weight;
        }
        List<Integer> numeric = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            String name = others.get(column);
            boolean label = ColumnNames.ID.matches(name)
                    || ColumnNames.NAME.matches(name)
                    || ColumnNames.TIME.matches(name)
                    || (named && ColumnNames.INDEX.matches(name));
            if ((named ? preview.isNumeric(column) : preview.hasNumber(column)) && !label) {
                numeric.add(column);
            }
        }
        if (numeric.size() > 1) {
            throw Messages.error(
                    file,
                    "columns " + (numeric.get(0) + 1) + " and " + (numeric.get(1) + 1) + " could both be the weights.",
                    remedy(
                            "Choose one by name or number with {}, or use {}.",
                            IoSettings.WEIGHT_COLUMN,
                            IoSettings.UNWEIGHTED.with(true)),
                    OTHER_FORMAT);
        }
        if (named && !numeric.isEmpty()) {
            repairs.assume(
                    "took column " + Messages.quote(names.get(numeric.get(0))) + " as the weights.",
                    remedy("If it is something else, use {}.", IoSettings.UNWEIGHTED.with(true)));
        }
        return numeric.isEmpty() ? -1 : numeric.get(0);
    }
}

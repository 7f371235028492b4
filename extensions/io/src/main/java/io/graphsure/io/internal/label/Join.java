package io.graphsure.io.internal.label;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Matches the entries of a table to vertices, by id or by position. */
public final class Join {
    private final String file;
    private final Vertices vertices;
    private final Repairs repairs;
    private final boolean mayAddVertices;
    private final TableSettings settings;
    private final PositionJoin byPosition;

    /**
     * Prepares to match one file.
     *
     * @param mayAddVertices whether an id that the graph lacks becomes a vertex, or is left out
     */
    public Join(String file, Vertices vertices, boolean mayAddVertices, TableSettings settings, Repairs repairs) {
        this.file = file;
        this.vertices = vertices;
        this.mayAddVertices = mayAddVertices;
        this.settings = settings;
        this.repairs = repairs;
        byPosition = new PositionJoin(file, vertices, settings, repairs);
    }

    /**
     * Returns the vertex of each entry, or -1 for an entry that has none.
     *
     * @param ids the entries' ids, if they have any
     * @param entry what an entry is called, such as "row"
     */
    public int[] match(@Nullable Labels ids, int count, String entry, Match match) {
        if (ids == null && match == Match.ID) {
            throw Messages.error(
                    file,
                    "matching by id needs ids, but none were found.",
                    remedy("Name their column with {}.", settings.idColumn()));
        }
        if (ids == null || match == Match.POSITION) {
            return byPosition.match(ids, count, entry, match == Match.AUTO ? "it has no ids" : null);
        }
        Vertices keyed = KeyChoice.of(vertices, List.of(KeyChoice.Ids.of(ids.asList())), repairs);
        if (keyed.isLabelled() || match == Match.ID) {
            return byId(
                    ids,
                    keyed.isLabelled() ? keyed.labels() : Labels.sequence(ids.indexOf(0) >= 0 ? 0 : 1, vertices.size()),
                    match);
        }
        int first = ids.countsFrom();
        for (int i = 0; first >= 0 && count == vertices.size() && i < count; i++) {
            if (ids.indexOf(first + i) != i) {
                throw Messages.error(
                        file,
                        "the ids are the numbers from " + first + " in another order ("
                                + Messages.examples(ids.asList())
                                + "), and " + vertices.source() + " has no labels.",
                        remedy(
                                "Use {} if they number its vertices, or {} if the {}s are in its order.",
                                settings.match().with(Match.ID),
                                settings.match().with(Match.POSITION),
                                entry));
            }
        }
        return byPosition.match(ids, count, entry, vertices.source() + " has no labels");
    }

    private int[] byId(Labels ids, Labels labels, Match match) {
        IdMatches best = new IdMatches(ids, labels);
        int onlyInTable = ids.size() - best.matched;
        int onlyInGraph = vertices.size() - best.matched;
        int needed = mayAddVertices ? ids.size() : Math.min(ids.size(), vertices.size());
        // A graph numbered 1 to n partly matches unrelated codes by chance, and almost all of a table numbered from 0.
        boolean mayBePositions = onlyInTable > 0
                && onlyInTable == onlyInGraph
                && best.labels.countsFrom() >= 0
                && (ids.countsFrom() >= 0 || best.rewritten > 0 || (onlyInTable > 2 && onlyInTable > ids.size() / 20));
        if (best.matched == 0 || (match == Match.AUTO && (2 * best.matched < needed || mayBePositions))) {
            throw mismatch(best);
        }
        String source = vertices.source();
        repairs.add(
                Repair.Kind.RESPELLED_IDS,
                best.respelled,
                "id",
                "matched {} despite " + (best.rewritten > 0 ? "a prefix, accents" : "leading zeros, letter case")
                        + " or punctuation, such as " + best.respelling + ".");
        repairs.add(
                Repair.Kind.IDS_ONLY_IN_TABLE,
                onlyInTable,
                "id",
                (mayAddVertices
                                ? "took {} that " + source + " lacks as isolated vertices: "
                                : "left out {} that " + source + " lacks: ")
                        + best.onlyInTable() + ".");
        repairs.add(
                Repair.Kind.IDS_ONLY_IN_GRAPH,
                onlyInGraph,
                "vertex",
                "found no entry for {} of " + source + ", taken as missing: " + best.onlyInGraph() + ".");
        return best.vertexOfEntry;
    }

    private InvalidInputException mismatch(IdMatches matches) {
        int entries = matches.ids.size();
        List<Message> remedies = new ArrayList<>();
        if (entries == vertices.size()) {
            remedies.add(remedy(
                    "If both list the vertices in one order, use {}.",
                    settings.match().with(Match.POSITION)));
        }
        if (matches.matched > 0) {
            remedies.add(
                    remedy("If the ids are right, use {}.", settings.match().with(Match.ID)));
        }
        remedies.add(settings.otherIds("If they are in another column or in none"));
        return Messages.error(
                file,
                "its ids disagree with those of " + vertices.source() + ": " + matches.matched + " of " + entries
                        + " match. Only here: " + matches.onlyInTable() + "."
                        + (matches.matched < vertices.size() ? " Only there: " + matches.onlyInGraph() + "." : ""),
                remedies.toArray(Message[]::new));
    }
}

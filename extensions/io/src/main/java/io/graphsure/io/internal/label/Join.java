package io.graphsure.io.internal.label;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TableSettings;
import io.graphsure.io.option.Match;
import io.graphsure.io.repair.Repair;
import java.util.Arrays;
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
                    Message.of("matching by id needs ids, but none were found.")
                            .then("Name their column with ", settings.idColumn().with(), "."));
        }
        if (ids == null || match == Match.POSITION) {
            return byPosition.match(ids, count, entry, match == Match.AUTO ? "it has no ids" : null);
        }
        if (vertices.isLabelled()) {
            return byId(ids, vertices.namings(), match);
        }
        for (Labels alias : vertices.aliases()) {
            if (new IdMatches(ids, alias).matched == ids.size()) {
                return byId(ids, List.of(alias), match);
            }
        }
        if (match == Match.ID) {
            return byId(ids, List.of(Labels.sequence(ids.indexOf(0) >= 0 ? 0 : 1, vertices.size())), match);
        }
        int first = ids.countsFrom();
        for (int i = 0; first >= 0 && count == vertices.size() && i < count; i++) {
            if (ids.indexOf(first + i) != i) {
                throw Messages.error(
                        file,
                        Message.of("the ids are the numbers from " + first + " in another order ("
                                        + Messages.examples(ids.asList())
                                        + "), and " + vertices.source() + " has no labels.")
                                .then(
                                        "Use ",
                                        settings.match().with(Match.ID),
                                        " if they number its vertices, or ",
                                        settings.match().with(Match.POSITION),
                                        " if the " + entry + "s are in its order."));
            }
        }
        return byPosition.match(ids, count, entry, vertices.source() + " has no labels");
    }

    private int[] byId(Labels ids, List<Labels> namings, Match match) {
        IdMatches best = bestPairing(ids, namings);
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

    /** Of the namings that match as many ids, the first wins, unless it took rewriting. */
    private IdMatches bestPairing(Labels ids, List<Labels> namings) {
        IdMatches best = new IdMatches(ids, namings.get(0));
        boolean disputed = false;
        for (Labels naming : namings.subList(1, namings.size())) {
            IdMatches other = new IdMatches(ids, naming);
            if (other.matched > best.matched || (other.matched == best.matched && other.rewritten < best.rewritten)) {
                best = other;
                disputed = false;
            } else if (other.matched == best.matched && other.rewritten == best.rewritten) {
                disputed |= !Arrays.equals(other.vertexOfEntry, best.vertexOfEntry);
            }
        }
        if (disputed) {
            repairs.assume("its ids fit two sets of ids in " + vertices.source()
                    + ", which name different vertices. Took the set that starts "
                    + Messages.examples(best.labels.asList()) + ".");
        }
        return best;
    }

    private InvalidInputException mismatch(IdMatches pairing) {
        int entries = pairing.ids.size();
        Message message = Message.of(
                "its ids disagree with those of " + vertices.source() + ": " + pairing.matched + " of " + entries
                        + " match. Only here: " + pairing.onlyInTable() + "."
                        + (pairing.matched < vertices.size() ? " Only there: " + pairing.onlyInGraph() + "." : ""));
        if (entries == vertices.size()) {
            message = message.then(
                    "If both list the vertices in one order, use ",
                    settings.match().with(Match.POSITION),
                    ".");
        }
        if (pairing.matched > 0) {
            message =
                    message.then("If the ids are right, use ", settings.match().with(Match.ID), ".");
        }
        if (settings.equals(TableSettings.OF_LONG_TABLE)) {
            return Messages.error(
                    file,
                    message.then("If they are in another column, name that first in ", IoSettings.LONG.with(), "."));
        }
        return Messages.error(
                file,
                message.then(
                        "If they are in another column or in none, use ",
                        settings.idColumn().with(),
                        " with its name, or ",
                        settings.idColumn().with("none"),
                        "."));
    }
}

package io.graphsure.io.internal.label;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.io.internal.text.IoSettings;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds which of the vertices' keys a file refers to: the one that it names, or else the one that it has most of. */
public final class KeyChoice {
    /** The number of cells that are enough to judge a column by. */
    public static final int SAMPLE = 400;

    private final List<Key> keys;
    private final List<VertexFinder> finders;

    /** The first cells of a column or a row that may hold ids. */
    public record Ids(String name, List<String> cells) {
        /** Takes the first of some ids, which have no name. */
        public static Ids of(List<String> ids) {
            return new Ids("", ids.subList(0, Math.min(SAMPLE, ids.size())));
        }
    }

    private KeyChoice(Vertices vertices, List<Key> keys) {
        this.keys = keys;
        finders =
                keys.stream().map(key -> new VertexFinder(vertices.under(key))).toList();
    }

    /** Returns the vertices under the key that some of the samples fit, or else as they are. */
    public static Vertices of(Vertices vertices, List<Ids> samples, Repairs repairs) {
        if (vertices.keys().size() <= (vertices.isLabelled() ? 1 : 0)) {
            return vertices;
        }
        KeyChoice choice = new KeyChoice(
                vertices,
                vertices.keys().stream().filter(key -> key.repeated() == null).toList());
        Optional<Key> chosen = choice.named(samples).or(() -> choice.best(samples, repairs));
        for (Key key : vertices.keys()) {
            if (chosen.isEmpty() && key.repeated() != null && fits(new VertexFinder(vertices.under(key)), samples)) {
                throw Messages.error(
                        vertices.source(),
                        "the table refers to its " + Messages.quote(key.name()) + ", but "
                                + Messages.quote(key.repeated())
                                + " is there twice. If those are parts of one region, make them one feature, as dissolve does in GeoPandas and QGIS. Otherwise join on another attribute.");
            }
        }
        return chosen.map(vertices::under).orElse(vertices);
    }

    private static boolean fits(VertexFinder finder, List<Ids> samples) {
        return samples.stream()
                .anyMatch(ids -> 2 * finder.distinct(ids.cells(), Spelling.RETYPED)
                        > ids.cells().size());
    }

    /**
     * The ids by which a file's edges refer to its nodes fit any small numbers by chance, so labels that fit come
     * first.
     */
    private static boolean isInternalCounter(Key key) {
        Labels ids = key.labels();
        return key.name().isEmpty()
                && IntStream.of(0, 1)
                        .anyMatch(first -> IntStream.range(0, ids.size())
                                .allMatch(v -> ids.get(v).equals(Integer.toString(first + v))
                                        || ids.get(v).equals("n" + (first + v))));
    }

    private Optional<Key> named(List<Ids> samples) {
        return IntStream.range(0, keys.size())
                .filter(key -> samples.stream()
                        .anyMatch(ids -> finders.get(key).isKey(ids.name())
                                && finders.get(key).share(ids.cells()) > 0.5))
                .mapToObj(keys::get)
                .findFirst();
    }

    /** Of the keys that match as many ids, the likeliest wins, unless it takes more respelling. */
    private Optional<Key> best(List<Ids> samples, Repairs repairs) {
        int best = -1;
        int rival = -1;
        int most = 0;
        boolean complete = false;
        for (Spelling spelling : Spelling.values()) {
            int before = most;
            for (int key = 0; key < keys.size() && !(complete && most == before); key++) {
                boolean yields = best >= 0 && best != key && isInternalCounter(keys.get(key));
                for (Ids ids : samples) {
                    int found = finders.get(key).distinct(ids.cells(), spelling);
                    if (found > most && !yields && 2 * found > ids.cells().size()) {
                        best = key;
                        rival = -1;
                        most = found;
                        complete = found == ids.cells().size();
                    } else if (found >= most && most > before && disagree(best, key, ids.cells(), spelling)) {
                        rival = key;
                    }
                }
            }
        }
        if (rival >= 0) {
            repairs.assume(
                    "its ids fit two sets of ids of the graph, which name different vertices. Joined on "
                            + Messages.quote(keys.get(best).name()) + ", though "
                            + Messages.quote(keys.get(rival).name()) + " fits as well.",
                    remedy("To choose, use {}.", IoSettings.POINT_ID_COLUMN));
        }
        return best < 0 ? Optional.empty() : Optional.of(keys.get(best));
    }

    private boolean disagree(int one, int other, List<String> cells, Spelling spelling) {
        return cells.stream()
                .anyMatch(id -> finders.get(one).find(id, spelling) >= 0
                        && finders.get(one).find(id, spelling)
                                != finders.get(other).find(id, spelling));
    }
}

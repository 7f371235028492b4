package io.graphsure.io.internal.table;

import io.graphsure.io.internal.label.VertexFinder;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.NumberParser;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The column that identifies a table's rows.
 *
 * @param index the column, or -1 if there is none
 * @param share the fraction of its first cells that are ids of vertices
 * @param rival another column that matches the vertices as well but differently, or -1
 * @param isPreferred whether this column's name or place is a reason to take it over the rival
 */
record IdColumn(int index, Rank rank, double share, int rival, boolean isPreferred) {
    static final IdColumn NONE = new IdColumn(-1, Rank.OTHER, 0, -1);

    private static final int SAMPLE = 400;
    private static final int MOST_CANDIDATES = 12;

    /** With fewer rows, a column of counts fits the vertices by chance. */
    private static final int FEWEST_FOR_RIVAL = 5;

    IdColumn(int index, Rank rank, double share, int rival) {
        this(index, rank, share, rival, false);
    }

    /** How likely a column is to hold ids before its cells are matched, least first. */
    enum Rank {
        OTHER,
        TIME,
        INDEX,
        SECOND,
        FIRST,
        TEXT,
        NAMED
    }

    /** Finds the column by its name and by what its cells match. The first row may be a header, so it is left out. */
    static IdColumn find(
            ScannedTable sheet, boolean headed, TableOptions options, VertexFinder finder, boolean needsNumbers) {
        String given = options.idColumn();
        if (given != null && !given.equals(TableOptions.NONE)) {
            int index = sheet.idColumn(given, options.settings());
            return new IdColumn(index, Rank.NAMED, finder.share(sheet.column(index, true, SAMPLE)), -1);
        }
        if (given != null || sheet.width() == 1) {
            return NONE;
        }
        List<String> names = sheet.names(headed);
        for (int column = 0; column < names.size(); column++) {
            double share = finder.isKey(names.get(column)) ? finder.share(sheet.column(column, headed, SAMPLE)) : 0;
            if (share > 0.5) {
                return new IdColumn(column, Rank.NAMED, share, -1);
            }
        }
        List<Candidate> candidates = candidates(sheet, headed, needsNumbers);
        IdColumn matched = bestMatch(candidates, finder);
        if (matched.exists()) {
            return matched;
        }
        return candidates.stream()
                .filter(candidate -> candidate.standsAlone(finder.isLabelled()))
                .max(Comparator.comparing(Candidate::rank))
                .map(best -> new IdColumn(best.index(), best.rank(), 0, -1))
                .orElse(NONE);
    }

    private static List<Candidate> candidates(ScannedTable sheet, boolean headed, boolean needsNumbers) {
        List<String> names = sheet.names(headed);
        int numeric = sheet.count(Census.Kind::isNumeric, headed);
        List<Candidate> candidates = new ArrayList<>();
        for (int column = 0; column < sheet.width(); column++) {
            Census.Kind kind = sheet.kind(column, headed);
            boolean named = sheet.hasNames(headed);
            Rank rank = rank(
                    named ? names.get(column) : "?", column, kind, named && ColumnNames.INDEX.matches(names.get(0)));
            boolean spare = !needsNumbers || numeric > 1 || rank == Rank.NAMED;
            boolean eligible = kind == Census.Kind.TEXT
                    || (spare
                            && (kind == Census.Kind.WHOLE_NUMBERS
                                    || (kind == Census.Kind.NUMBERS && rank == Rank.NAMED)));
            int room = rank == Rank.OTHER && column < sheet.width() - 1 ? MOST_CANDIDATES / 3 : MOST_CANDIDATES;
            if (eligible && candidates.size() < room) {
                candidates.add(new Candidate(column, rank, sheet.column(column, headed, SAMPLE)));
            }
        }
        return candidates;
    }

    private static Rank rank(String name, int column, Census.Kind kind, boolean firstIsIndex) {
        if (ColumnNames.ID.matches(name)) {
            return Rank.NAMED;
        }
        if (ColumnNames.TIME.matches(name)) {
            return Rank.TIME;
        }
        if (kind == Census.Kind.TEXT) {
            return Rank.TEXT;
        }
        if (!name.equals("?") && ColumnNames.INDEX.matches(name)) {
            return Rank.INDEX;
        }
        return column == 0 ? Rank.FIRST : column == 1 && firstIsIndex ? Rank.SECOND : Rank.OTHER;
    }

    private static IdColumn bestMatch(List<Candidate> candidates, VertexFinder finder) {
        Candidate best = null;
        double bestShare = 0;
        int rival = -1;
        for (Candidate candidate : candidates) {
            double share = finder.share(candidate.cells());
            boolean weak = candidate.rank() == Rank.OTHER || candidate.rank() == Rank.SECOND;
            if (share <= 0.5 || (weak ? share < 0.9 || candidate.variety() < 1 : !candidate.isVaried())) {
                continue;
            }
            boolean close = best != null
                    && (Math.abs(share - bestShare) <= 0.1
                            || (candidate.rank() == Rank.NAMED && best.rank() == Rank.INDEX));
            if (best != null && close && candidate.rank() == best.rank() && !weak) {
                rival = finder.agree(best.cells(), candidate.cells()) ? rival : candidate.index();
            } else if (best == null
                    || (close ? candidate.outranks(best) : share > bestShare && candidate.rank() != Rank.OTHER)) {
                best = candidate;
                bestShare = share;
                rival = -1;
            }
        }
        // Counts and row numbers match small ids by chance, so they do not overrule a column that is named as ids.
        if (best == null
                || (best.rank().compareTo(Rank.FIRST) < 0
                        && candidates.stream().anyMatch(other -> other.rank() == Rank.NAMED))) {
            return NONE;
        }
        int lesser = rival < 0 ? rivalOfCounter(best, candidates, finder) : -1;
        return new IdColumn(best.index(), best.rank(), bestShare, Math.max(rival, lesser), lesser >= 0);
    }

    /** A column that counts the rows fits any graph with such numbers, so one that fits in another order is a rival. */
    private static int rivalOfCounter(Candidate best, List<Candidate> candidates, VertexFinder finder) {
        if (best.cells().size() < FEWEST_FOR_RIVAL || !best.countsRows()) {
            return -1;
        }
        return candidates.stream()
                .filter(other -> other.rank() != Rank.INDEX && !other.countsRows() && other.variety() == 1)
                .filter(other -> finder.share(other.cells()) == 1 && !finder.agree(best.cells(), other.cells()))
                .mapToInt(Candidate::index)
                .findFirst()
                .orElse(-1);
    }

    boolean exists() {
        return index >= 0;
    }

    private record Candidate(int index, Rank rank, List<String> cells) {
        boolean outranks(Candidate other) {
            return rank.compareTo(other.rank) > 0;
        }

        double variety() {
            return new HashSet<>(cells).size() / (double) cells.size();
        }

        boolean countsRows() {
            int first = cells.get(0).equals("0") ? 0 : 1;
            return IntStream.range(0, cells.size())
                    .allMatch(row -> cells.get(row).equals(Integer.toString(first + row)));
        }

        boolean isVaried() {
            return rank == Rank.NAMED || variety() > 0.5;
        }

        /** Returns whether the column is taken as ids even if it matches no vertex. */
        boolean standsAlone(boolean graphIsLabelled) {
            return switch (rank) {
                case NAMED, INDEX -> isVaried();
                case TEXT -> isVaried() && !PlaceCells.isPlace(cells.get(0));
                case FIRST -> graphIsLabelled ? variety() > 0.9 : isAscendingOrARun();
                case OTHER, SECOND, TIME -> false;
            };
        }

        private boolean isAscendingOrARun() {
            double[] values = new double[cells.size()];
            boolean ascending = true;
            for (int i = 0; i < values.length; i++) {
                values[i] = NumberParser.plain(cells.get(i));
                ascending &= i == 0 || values[i] > values[i - 1];
            }
            Arrays.sort(values);
            boolean run = values[values.length - 1] - values[0] == values.length - 1;
            return variety() == 1 && (run || (ascending && values.length > 4) || values.length == SAMPLE);
        }
    }
}

package io.graphsure.io.internal.text;

import static io.graphsure.io.internal.text.Messages.remedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** What a column's name says about its content. Letter case, spaces and punctuation do not count. */
public enum ColumnNames {
    /** Identifies a vertex. */
    ID("id ids vertex node nodes key fips geoid code zip zipcode postcode barcode fid gid uid objectid polyid"),
    /** Names a vertex for people. */
    NAME("name label"),
    /** Numbers the rows. */
    INDEX("index idx row rownames unnamed0 no"),
    /** Places a row in time. */
    TIME("time timestamp date datetime t step year month week day hour minute epoch frame"),
    /** The first end of an edge. */
    SOURCE("source src from origin start node1 vertex1 id1 nodea focal tail fromnode sourcenode startnode"),
    /** The second end of an edge. */
    TARGET("target dst dest tgt to destination end node2 vertex2 id2 nodeb neighbor neighbour head tonode targetnode"
            + " endnode"),
    /** The strength of an edge. */
    WEIGHT("weight weights w wt edgeweight eweight value strength similarity affinity"),
    /** The length of an edge. */
    DISTANCE("distance distances dist length len cost km miles meters metres duration traveltime"),
    /** The people or the time at risk behind a count. */
    POPULATION("population pop exposure expected people persons residents inhabitants denominator"),
    /** Tells apart several measurements of one thing at one place and time. */
    INSTRUMENT("poc monitor monitorid instrument instrumentid sampler replicate"),
    /** Says which of several things a row of a long table measures. */
    QUANTITY("parameter param variable pollutant species measure indicator element unit units"),
    /** Degrees north. */
    LATITUDE("latitude lat"),
    /** Degrees east. */
    LONGITUDE("longitude lon lng long");

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> names;

    ColumnNames(String names) {
        this.names = List.of(names.split(" ", -1));
    }

    /** Returns whether a name is of this kind. */
    public boolean matches(String name) {
        List<String> words = words(name);
        if (words.isEmpty()) {
            return this == INDEX;
        }
        String joined = String.join("", words);
        String last = words.get(words.size() - 1);
        if (names.contains(joined)) {
            return true;
        }
        return switch (this) {
            case ID -> names.contains(last) && !last.equals("nodes") && !last.equals("key");
            case SOURCE, TARGET ->
                names.contains(words.get(0))
                        || (joined.endsWith("id") && names.contains(joined.substring(0, joined.length() - 2)));
            case DISTANCE ->
                !Collections.disjoint(names, words) && !words.contains("inverse") && !words.contains("inv");
            case POPULATION, QUANTITY -> !Collections.disjoint(names, words);
            case LATITUDE, LONGITUDE ->
                names.contains(last) || (words.size() == 2 && last.startsWith("d") && names.contains(words.get(0)));
            default -> false;
        };
    }

    /** Returns the first name of this kind, or -1. */
    public int find(List<String> header) {
        return IntStream.range(0, header.size())
                .filter(column -> matches(header.get(column)))
                .findFirst()
                .orElse(-1);
    }

    /** Returns whether names include both ends of an edge. */
    public static boolean nameAnEdge(List<String> header) {
        int source = SOURCE.find(header);
        int target = TARGET.find(header);
        return source >= 0 && target >= 0 && source != target;
    }

    /** Returns the column named for an axis, such as {@code X} or else {@code centroid_x}, or -1. */
    public static int findAxis(List<String> header, String axis) {
        int found = -1;
        for (int column = 0; column < header.size(); column++) {
            List<String> words = words(header.get(column));
            if (words.equals(List.of(axis))) {
                return column;
            }
            found = found < 0 && words.size() == 2 && words.contains(axis) ? column : found;
        }
        return found;
    }

    /**
     * Returns the column that a setting names: by its exact name, by its name in any case, or by its number from 1.
     * Else -1.
     */
    public static int indexOf(List<String> header, String wanted) {
        int found = header.indexOf(wanted);
        for (int column = 0; found < 0 && column < header.size(); column++) {
            found = header.get(column).equalsIgnoreCase(wanted.trim()) ? column : -1;
        }
        double number = NumberParser.plain(wanted);
        if (found < 0 && number == Math.rint(number) && number >= 1 && number <= header.size()) {
            found = (int) number - 1;
        }
        return found;
    }

    /** Returns the column as {@link #indexOf} does, and refuses a name that is none. */
    public static int resolve(String file, List<String> header, String wanted, IoSettings setting) {
        int found = indexOf(header, wanted);
        if (found < 0) {
            throw Messages.error(
                    file,
                    "there is no column " + Messages.quote(wanted) + "."
                            + (String.join("", header).isEmpty()
                                    ? ""
                                    : " The names are " + Messages.examples(header) + "."),
                    remedy("Give {} a name, or a number from 1 to {}.", setting, header.size()));
        }
        return found;
    }

    /** Returns the columns of several names, in their order. */
    public static int[] resolve(String file, List<String> header, List<String> wanted, IoSettings setting) {
        return wanted.stream()
                .mapToInt(name -> resolve(file, header, name, setting))
                .toArray();
    }

    /**
     * Returns the columns that the user chose as signals, or all if there are none. A name stands for every column that
     * has it.
     */
    public static BitSet chosen(String file, List<String> header, List<String> wanted) {
        BitSet chosen = new BitSet();
        chosen.set(0, wanted.isEmpty() ? header.size() : 0);
        Arrays.stream(resolve(file, header, wanted, IoSettings.COLUMNS)).forEach(chosen::set);
        Set<String> names = new HashSet<>(wanted);
        IntStream.range(0, wanted.isEmpty() ? 0 : header.size())
                .filter(column -> names.contains(header.get(column)))
                .forEach(chosen::set);
        return chosen;
    }

    /** Splits at punctuation, and where a capital follows a small letter. */
    private static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int at = 0; at <= name.length(); at++) {
            boolean gap = at == name.length() || !Character.isLetterOrDigit(name.charAt(at));
            if (gap
                    || (at > start
                            && Character.isUpperCase(name.charAt(at))
                            && Character.isLowerCase(name.charAt(at - 1)))) {
                if (at > start) {
                    words.add(name.substring(start, at).toLowerCase(Locale.ROOT));
                }
                start = gap ? at + 1 : at;
            }
        }
        return words;
    }
}

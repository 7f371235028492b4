package io.graphsure.io.internal.table;

import io.graphsure.core.exception.InvalidInputException;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The columns that each signal is written as.
 *
 * @param endings what follows the signal's name in each column; the first column takes the signal's place
 * @param taken the names that the input has already
 */
public record Suffixes(List<String> endings, Set<String> taken) {
    /** One column under the signal's own name. */
    public static final Suffixes NONE = new Suffixes(List.of(""), Set.of());

    /** Refuses endings that text would have to quote, or that give two columns one name. */
    public Suffixes {
        if (endings.isEmpty()
                || Set.copyOf(endings).size() < endings.size()
                || !endings.stream().allMatch(ending -> ending.matches("[\\w.]*"))) {
            throw new InvalidInputException(
                    "The suffixes must be at least one, all different, and of ASCII letters, digits, _ and points, but were "
                            + endings + ".");
        }
    }

    /** Returns the number of columns for each signal. */
    public int count() {
        return endings.size();
    }

    /** Returns whether the first column has another name than its signal. */
    public boolean renames() {
        return !endings.get(0).isEmpty();
    }

    boolean changeNothing() {
        return count() == 1 && !renames();
    }

    /** Returns the names of all columns of some signals. */
    public List<String> names(List<String> signals) {
        return changeNothing()
                ? signals
                : signals.stream()
                        .flatMap(signal -> after(signal).stream().map(signal::concat))
                        .toList();
    }

    /** Returns the endings for one signal. A name that is taken gets a number, so that nothing is overwritten. */
    List<String> after(String signal) {
        return endings.stream()
                .map(ending -> IntStream.iterate(1, copy -> copy + 1)
                        .mapToObj(copy -> copy == 1 ? ending : ending + "_" + copy)
                        .filter(free -> free.isEmpty() || !taken.contains(signal + free))
                        .findFirst()
                        .orElseThrow())
                .toList();
    }
}

package io.graphsure.io.internal.text;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.repair.Repair;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects the repairs made to one file. */
public final class Repairs {
    private final String file;
    private final List<Repair> made = new ArrayList<>();
    private @Nullable Message chosenPart;

    /** Starts with none. */
    public Repairs(String file) {
        this.file = file;
    }

    /**
     * Records a repair unless its count is 0.
     *
     * @param text its first {@code {}} becomes the count and its noun
     */
    public void add(Repair.Kind kind, long count, String noun, String text, Message... remedies) {
        if (count > 0) {
            int at = text.indexOf("{}");
            String told = text.substring(0, at) + Messages.count(count, noun) + text.substring(at + 2);
            made.add(Repair.of(kind, count, Messages.about(file, told, remedies)));
        }
    }

    /** Records a guess, and any ways to overrule it. */
    public void assume(String text, Message... remedies) {
        made.add(Repair.of(Repair.Kind.ASSUMPTION, 1, Messages.about(file, text, remedies)));
    }

    /** Records the guess of which part of the file to read, such as a sheet. */
    public void assumePart(String text, Message remedy) {
        assume(text, remedy);
        chosenPart = Message.of("The reader ", text, " ", remedy);
    }

    /** Returns a refusal with that guess added, since it may be the cause and no warning will tell of it. */
    public InvalidInputException explain(InvalidInputException refusal) {
        return chosenPart == null
                ? refusal
                : new InvalidInputException(refusal.codedMessage().then(chosenPart));
    }

    /** Returns the repairs so far. */
    public List<Repair> list() {
        return List.copyOf(made);
    }
}

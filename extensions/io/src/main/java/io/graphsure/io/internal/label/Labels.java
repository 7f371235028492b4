package io.graphsure.io.internal.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.internal.storage.LazyList;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.NumberParser;
import io.graphsure.io.internal.text.Row;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An ordered set of vertex ids.
 *
 * <p>Each id has an int <em>code</em>: a small whole number is its own code, and any other text has a negative one. So
 * a parser can hold ids as codes, and number them later. Ids are the same if they differ only in Unicode composition,
 * in the kind of their spaces, or as 12 does from 12.0. Safe for many readers once nothing more is added.
 */
public final class Labels {
    private static final int NUMBER_LIMIT = 1 << 25;
    private static final int PAGE = 256;

    private final TextPool texts = new TextPool();
    private int[] codes = new int[16];
    private int size;

    /**
     * The index plus 1 of each code, or 0 if it is absent. Numbers are in pages, so that a few large ones take little
     * room.
     */
    private int[][] placesOfNumbers = new int[0][];

    private int[] placesOfTexts = new int[0];

    /** Returns consecutive numbers. */
    public static Labels sequence(int first, int count) {
        Labels labels = new Labels();
        for (int id = first; id < first + count; id++) {
            labels.add(id < NUMBER_LIMIT ? id : labels.code(Integer.toString(id)));
        }
        return labels;
    }

    /** Returns the code of the id in a cell, which must not be empty. */
    public int code(Row row, int cell) {
        byte[] bytes = row.bytes();
        int from = row.start(cell);
        int to = row.end(cell);
        int number = smallNumber(bytes, from, to);
        if (number >= 0) {
            return number;
        }
        if (!Double.isNaN(row.number(cell))) {
            return code(row.text(cell));
        }
        if (from == to) {
            throw row.error("column " + (cell + 1) + " must hold an id, but is empty.");
        }
        if (to - from > FileLimits.ID_BYTES) {
            throw Messages.overLimit(row.place(), FileLimits.ID_BYTES, "bytes in an id");
        }
        if (texts.size() > FileLimits.VERTICES) {
            throw Messages.overLimit(row.place(), FileLimits.VERTICES, "vertices");
        }
        long whole = wholeFloat(bytes, from, to);
        if (whole >= 0 && whole < NUMBER_LIMIT) {
            return (int) whole;
        }
        return whole < 0 && isPlainAscii(bytes, from, to) ? ~texts.intern(bytes, from, to) : code(row.text(cell));
    }

    /** Returns the code of an id. */
    public int code(String id) {
        byte[] bytes = normalize(id);
        int number = smallNumber(bytes, 0, bytes.length);
        return number >= 0 ? number : ~texts.intern(bytes, 0, bytes.length);
    }

    private static byte[] normalize(String id) {
        byte[] bytes = id.getBytes(UTF_8);
        if (!isPlainAscii(bytes, 0, bytes.length)) {
            String spaced = id.replace('\u00a0', ' ').replace('\u202f', ' ').replace("\ufeff", "");
            bytes = Normalizer.normalize(spaced.strip(), Normalizer.Form.NFC).getBytes(UTF_8);
        }
        long whole = wholeFloat(bytes, 0, bytes.length);
        return whole < 0 ? bytes : Long.toString(whole).getBytes(UTF_8);
    }

    private static boolean isPlainAscii(byte[] bytes, int from, int to) {
        for (int at = from; at < to; at++) {
            if (bytes[at] < 0 || bytes[at] == '"') {
                return false;
            }
        }
        return true;
    }

    private static int smallNumber(byte[] bytes, int from, int to) {
        if (from == to || to - from > 8 || (bytes[from] == '0' && to - from > 1)) {
            return -1;
        }
        int number = 0;
        for (int at = from; at < to; at++) {
            int digit = bytes[at] - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            number = 10 * number + digit;
        }
        return number < NUMBER_LIMIT ? number : -1;
    }

    /** Returns the whole number in 12.0 or 1e+05, as NumPy, pandas and R write ids, or -1. A name like 12E3 is none. */
    private static long wholeFloat(byte[] bytes, int from, int to) {
        for (int at = from + 1; at < to; at++) {
            if (bytes[at] == '.' || bytes[at] == '+') {
                double value = NumberParser.plain(bytes, from, to);
                return value >= 0 && value < 0x1p53 && value == Math.rint(value) ? (long) value : -1;
            }
        }
        return -1;
    }

    /** Returns the index of an id, which is appended if it is new. */
    public int add(int code) {
        int index = indexOf(code);
        if (index >= 0) {
            return index;
        }
        if (size == codes.length) {
            codes = Arrays.copyOf(codes, size + size / 2);
        }
        codes[size++] = code;
        if (code >= 0) {
            page(code / PAGE)[code % PAGE] = size;
        } else {
            if (~code >= placesOfTexts.length) {
                placesOfTexts = Arrays.copyOf(placesOfTexts, 2 * texts.size());
            }
            placesOfTexts[~code] = size;
        }
        return size - 1;
    }

    /** Appends an id if it is new, and returns whether it was. */
    public boolean addNew(String id) {
        return size == add(code(id));
    }

    /** Appends ids up to the first that is not new, and returns that one or null. */
    public @Nullable String addAll(List<String> ids) {
        return ids.stream().dropWhile(this::addNew).findFirst().orElse(null);
    }

    /** Returns the index here of another set's id, which is appended if it is new. */
    public int add(Labels other, int index) {
        return add(other.codes[index] >= 0 ? other.codes[index] : code(other.get(index)));
    }

    private int[] page(int number) {
        if (number >= placesOfNumbers.length) {
            placesOfNumbers = Arrays.copyOf(placesOfNumbers, Math.min(2 * number + 1, NUMBER_LIMIT / PAGE));
        }
        int[] page = placesOfNumbers[number];
        if (page == null) {
            page = new int[PAGE];
            placesOfNumbers[number] = page;
        }
        return page;
    }

    /** Returns the index of a code, or -1. */
    public int indexOf(int code) {
        if (code < 0) {
            return ~code < placesOfTexts.length ? placesOfTexts[~code] - 1 : -1;
        }
        int[] page = code / PAGE < placesOfNumbers.length ? placesOfNumbers[code / PAGE] : null;
        return page == null ? -1 : page[code % PAGE] - 1;
    }

    /** Returns the index of an id, or -1. */
    public int indexOf(String id) {
        byte[] bytes = normalize(id);
        int number = smallNumber(bytes, 0, bytes.length);
        return number >= 0 ? indexOf(number) : indexOfText(texts.find(bytes, 0, bytes.length));
    }

    /** Returns the index here of another set's id, or -1. */
    public int indexOf(Labels other, int index) {
        int code = other.codes[index];
        return code >= 0 ? indexOf(code) : indexOfText(texts.find(other.texts, ~code));
    }

    private int indexOfText(int text) {
        return text < 0 ? -1 : indexOf(~text);
    }

    /** Returns the number of ids. */
    public int size() {
        return size;
    }

    /** Returns an id. */
    public String get(int index) {
        return spell(codes[Objects.checkIndex(index, size)]);
    }

    /** Returns the id that has a code. */
    public String spell(int code) {
        return code >= 0 ? Integer.toString(code) : texts.get(~code);
    }

    /** Returns whether any id starts with {@code #}, as a comment does. */
    public boolean hasHashedId() {
        return Arrays.stream(codes, 0, size).anyMatch(code -> code < 0 && texts.startsWith(~code, '#'));
    }

    /** Returns whether an id is its own code. */
    boolean isSmallNumber(int index) {
        return codes[index] >= 0;
    }

    /** Returns 0 or 1 if the ids are the numbers from there on, in any order, and otherwise -1. */
    public int countsFrom() {
        int first = indexOf(0) >= 0 ? 0 : 1;
        for (int index = 0; index < size; index++) {
            if (codes[index] < 0 || codes[index] >= first + size) {
                return -1;
            }
        }
        return first;
    }

    /** Returns the ids so far, each spelled on demand. */
    public List<String> asList() {
        return new LazyList<>(size, this::get);
    }
}

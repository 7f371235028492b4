package io.graphsure.io.internal.label;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.internal.text.Messages;
import java.util.Arrays;

/** Numbers distinct byte strings in the order of their arrival, with no object for each. */
final class TextPool {
    private static final int MOST_BYTES = Integer.MAX_VALUE - 16;

    private byte[] bytes = new byte[256];
    private int[] offsets = new int[17];

    /** Open addressing. A slot holds the hash in its upper half and the number plus 1 in its lower. */
    private long[] slots = new long[32];

    private int size;

    int size() {
        return size;
    }

    /** Returns the number of a text, or -1. */
    int find(byte[] text, int from, int to) {
        return (int) slots[slot(text, from, to, hash(text, from, to))] - 1;
    }

    /** Returns the number that another pool's text has here, or -1. */
    int find(TextPool other, int number) {
        return find(other.bytes, other.offsets[number], other.offsets[number + 1]);
    }

    /** Returns the number of a text, which is added if it is new. */
    int intern(byte[] text, int from, int to) {
        int hash = hash(text, from, to);
        int slot = slot(text, from, to, hash);
        if (slots[slot] != 0) {
            return (int) slots[slot] - 1;
        }
        long end = (long) offsets[size] + to - from;
        if (end > MOST_BYTES) {
            throw Messages.overLimit("The ids", MOST_BYTES, "bytes in all");
        }
        if (end > bytes.length) {
            bytes = Arrays.copyOf(bytes, (int) Math.min(MOST_BYTES, 2 * end));
        }
        System.arraycopy(text, from, bytes, offsets[size], to - from);
        offsets[++size] = (int) end;
        slots[slot] = (long) hash << Integer.SIZE | size;
        if (2 * size == slots.length) {
            grow();
        }
        return size - 1;
    }

    boolean startsWith(int number, char first) {
        return offsets[number] < offsets[number + 1] && bytes[offsets[number]] == first;
    }

    String get(int number) {
        return new String(bytes, offsets[number], offsets[number + 1] - offsets[number], UTF_8);
    }

    private int slot(byte[] text, int from, int to, int hash) {
        int mask = slots.length - 1;
        for (int slot = hash & mask; ; slot = (slot + 1) & mask) {
            int after = (int) slots[slot];
            if (after == 0
                    || ((int) (slots[slot] >>> Integer.SIZE) == hash
                            && Arrays.equals(bytes, offsets[after - 1], offsets[after], text, from, to))) {
                return slot;
            }
        }
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        offsets = Arrays.copyOf(offsets, old.length + 1);
        for (long entry : old) {
            if (entry != 0) {
                int slot = (int) (entry >>> Integer.SIZE) & (slots.length - 1);
                while (slots[slot] != 0) {
                    slot = (slot + 1) & (slots.length - 1);
                }
                slots[slot] = entry;
            }
        }
    }

    private static int hash(byte[] text, int from, int to) {
        long hash = 0;
        for (int at = from; at < to; at++) {
            hash = (hash + text[at] + 1) * 0x9E3779B97F4A7C15L;
            hash ^= hash >>> 29;
        }
        return (int) (hash >>> Integer.SIZE);
    }
}

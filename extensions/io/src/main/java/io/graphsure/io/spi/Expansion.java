package io.graphsure.io.spi;

import java.io.IOException;

/** The limits on what a compressed part of a file may expand to. */
public final class Expansion {
    /** Deflate cannot do better. */
    private static final int MOST = 1040;

    /** Only almost nothing but zeros does better, and reading a huge amount of those takes minutes. */
    private static final int USUAL = 200;

    private static final int SPARE_BYTES = 1 << 20;

    private Expansion() {}

    /**
     * Refuses a part that claims more than compression can hold, or over 200 times its size and more than the heap.
     *
     * @param part what messages call it
     */
    public static void check(String part, long storedBytes, long expandedBytes) throws IOException {
        if (expandedBytes > SPARE_BYTES + MOST * storedBytes) {
            throw new IOException(part + " claims " + expandedBytes + " bytes, which is more than it holds");
        }
        if (expandedBytes > Math.max(Runtime.getRuntime().maxMemory(), USUAL * storedBytes)) {
            throw new IOException(part + " expands to more than " + USUAL
                    + " times its size and to more than the heap, which is the limit");
        }
    }
}

package io.graphsure.cells.internal;

import java.io.IOException;
import java.util.HexFormat;
import java.util.stream.Stream;

/** The types of elements that are written, each with its description as the HDF5 file format specifies it. */
enum Hdf5Type {
    /** NumPy's boolean, which is an enumeration over a byte. */
    BOOLEAN(boolean.class, 1, "18020000 01000000 10080000 01000000 00000800 46414c5345000000 5452554500000000 0001"),
    BYTE(byte.class, 1, "10080000 01000000 00000800"),
    SHORT(short.class, 2, "10080000 02000000 00001000"),
    INT(int.class, 4, "10080000 04000000 00002000"),
    LONG(long.class, 8, "10080000 08000000 00004000"),
    FLOAT(float.class, 4, "11201f00 04000000 00002000 17080017 7f000000"),
    DOUBLE(double.class, 8, "11203f00 08000000 00004000 340b0034 ff030000"),
    /** UTF-8 of any length, as AnnData requires. An element is a reference into a heap. */
    TEXT(String.class, 16, "19010100 10000000 10000000 01000000 00000800");

    final int bytes;
    private final Class<?> element;
    private final String description;

    Hdf5Type(Class<?> element, int bytes, String description) {
        this.element = element;
        this.bytes = bytes;
        this.description = description;
    }

    static Hdf5Type of(Object array) throws IOException {
        return Stream.of(values())
                .filter(type -> type.element == array.getClass().getComponentType())
                .findFirst()
                .orElseThrow(
                        () -> new IOException("an array of " + array.getClass().getSimpleName() + " cannot be copied"));
    }

    byte[] description() {
        return HexFormat.of().parseHex(description.replace(" ", ""));
    }
}

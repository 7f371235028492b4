package io.graphsure.io.internal.storage;

import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.stream.Stream;

/** The types of binary numbers, under their names in PLY and in NumPy. */
public enum NumberType {
    CHAR("int8", 1),
    UCHAR("uint8", 1),
    SHORT("int16", 2),
    USHORT("uint16", 2),
    INT("int32", 4),
    UINT("uint32", 4),
    LONG("int64", 8),
    ULONG("uint64", 8),
    HALF("float16", 2),
    FLOAT("float32", 4),
    DOUBLE("float64", 8);

    /** The size of one number. */
    public final int bytes;

    private final String alias;

    NumberType(String alias, int bytes) {
        this.alias = alias;
        this.bytes = bytes;
    }

    /** Returns the type of either name, in any case. */
    public static Optional<NumberType> named(String name) {
        return Stream.of(values())
                .filter(type -> type.name().equalsIgnoreCase(name) || type.alias.equalsIgnoreCase(name))
                .findFirst();
    }

    /** Reads the next number. */
    public double read(ByteBuffer data) {
        return switch (this) {
            case CHAR -> data.get();
            case UCHAR -> Byte.toUnsignedInt(data.get());
            case SHORT -> data.getShort();
            case USHORT -> Short.toUnsignedInt(data.getShort());
            case INT -> data.getInt();
            case UINT -> (double) Integer.toUnsignedLong(data.getInt());
            case LONG -> (double) data.getLong();
            case ULONG -> unsigned(data.getLong());
            case HALF -> half(data.getShort());
            case FLOAT -> data.getFloat();
            case DOUBLE -> data.getDouble();
        };
    }

    private static double unsigned(long bits) {
        return bits + (bits < 0 ? 0x1p64 : 0);
    }

    /** Java has this only from version 20. */
    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1f;
        int fraction = bits & 0x3ff;
        double size = exponent == 0x1f
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(1, exponent) - 25);
        return bits < 0 ? -size : size;
    }
}

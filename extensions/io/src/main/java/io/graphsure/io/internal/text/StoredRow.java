package io.graphsure.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.graphsure.io.internal.storage.IoFailures;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps through {@link StoredCells}. A row is stored as its filled cells, each with its column and its type. */
public final class StoredRow extends Row {
    private static final int END_OF_ROW = -1;
    private static final Type[] TYPES = Type.values();

    private final DataInputStream in;
    private final boolean bare;
    private final int firstColumn;
    private final Type[] types;
    private final double[] numbers;
    private final int[] offsets;
    private byte[] bytes = new byte[256];

    /** All but a number are stored as their text. */
    private enum Type {
        TEXT,
        NUMBER,
        BOOLEAN,
        DATE,
        DATE_TIME;

        /** A number stays text if a double would round its digits, as in a long id, or if it is infinite. */
        static Type of(Object cell) {
            if (cell instanceof Number number) {
                return Math.abs(number.doubleValue()) < (cell instanceof Double ? Double.POSITIVE_INFINITY : 0x1p53)
                        ? NUMBER
                        : TEXT;
            }
            return cell instanceof Boolean
                    ? BOOLEAN
                    : cell instanceof LocalDate ? DATE : cell instanceof LocalDateTime ? DATE_TIME : TEXT;
        }
    }

    StoredRow(Grid grid, InputStream in, int firstColumn, int width) {
        super(grid.name());
        this.in = new DataInputStream(new BufferedInputStream(in));
        this.firstColumn = firstColumn;
        bare = grid.isBare();
        types = new Type[width];
        numbers = new double[width];
        offsets = new int[width + 1];
    }

    @SuppressWarnings("EnumOrdinal") // The bytes never outlive this process.
    static void write(List<@Nullable Object> cells, DataOutputStream out) throws IOException {
        out.writeBoolean(true);
        for (int column = 0; column < cells.size(); column++) {
            Object cell = cells.get(column);
            if (cell != null) {
                out.writeInt(column);
                out.writeByte(Type.of(cell).ordinal());
                if (Type.of(cell) == Type.NUMBER) {
                    out.writeDouble(((Number) cell).doubleValue());
                } else {
                    byte[] text = cell.toString().getBytes(UTF_8);
                    out.writeInt(text.length);
                    out.write(text);
                }
            }
        }
        out.writeInt(END_OF_ROW);
    }

    @Override
    public boolean nextLine() {
        IoFailures.checkInterrupt();
        try {
            boolean found = in.read() >= 0;
            begin(line() + (found ? 1 : 0), 0);
            int filled = found ? in.readInt() : END_OF_ROW;
            // A blank row has no cells, since a sheet may have a million such rows.
            for (int width = filled == END_OF_ROW && !(bare && found) ? 0 : types.length; size() < width; ) {
                boolean isFilled = filled == firstColumn + size();
                readCell(size(), isFilled);
                filled = isFilled ? in.readInt() : filled;
            }
            return found;
        } catch (IOException e) {
            throw IoFailures.of(file(), e);
        }
    }

    private void readCell(int cell, boolean isFilled) throws IOException {
        types[cell] = isFilled ? TYPES[in.readByte()] : Type.TEXT;
        numbers[cell] = types[cell] == Type.NUMBER ? in.readDouble() : Double.NaN;
        int length = isFilled && types[cell] != Type.NUMBER ? in.readInt() : 0;
        offsets[cell + 1] = offsets[cell] + length;
        if (offsets[cell + 1] >= bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * offsets[cell + 1]);
        }
        in.readFully(bytes, offsets[cell], length);
        addText(bytes, offsets[cell], offsets[cell + 1]);
    }

    /** Returns a cell as the format gave it. */
    public @Nullable Object value(int cell) {
        if (cell >= size() || (types[cell] == Type.TEXT && offsets[cell] == offsets[cell + 1])) {
            return null;
        }
        String text = new String(bytes, offsets[cell], offsets[cell + 1] - offsets[cell], UTF_8);
        return switch (types[cell]) {
            case TEXT -> text;
            case NUMBER -> numbers[cell];
            case BOOLEAN -> Boolean.valueOf(text);
            case DATE -> LocalDate.parse(text);
            case DATE_TIME -> LocalDateTime.parse(text);
        };
    }

    @Override
    public double number(int cell) {
        return cell < size() ? numbers[cell] : Double.NaN;
    }

    @Override
    public boolean isEmpty(int cell) {
        return super.isEmpty(cell) && Double.isNaN(number(cell));
    }

    /** A vertex without values is still a vertex. */
    @Override
    public boolean isBlank() {
        return !bare && super.isBlank();
    }

    @Override
    public byte[] bytes() {
        return bytes;
    }

    @Override
    public String text(int cell) {
        return Double.isNaN(number(cell))
                ? new String(bytes, start(cell), end(cell) - start(cell), UTF_8)
                : TextOutput.spell(numbers[cell]);
    }

    @Override
    public String text() {
        return String.join(",", texts(filledSize()));
    }
}

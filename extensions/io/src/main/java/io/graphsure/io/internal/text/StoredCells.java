package io.graphsure.io.internal.text;

import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.storage.Spool;
import io.graphsure.io.spi.Table;
import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The table of a format, decoded once. Each cell keeps its type, and a number its bits, in a compact form that can
 * leave the heap.
 */
public final class StoredCells implements Grid {
    /** A cell in a far corner would otherwise make a table of billions of empty ones. */
    private static final long SPARE_CELLS = 10_000_000;

    private static final int CELLS_PER_VALUE = 100;

    private final String name;
    private final boolean bare;
    private final Spool spool;
    private final DataOutputStream out;
    private int firstColumn = Integer.MAX_VALUE;
    private int endColumn;
    private long filledRows;
    private long filledCells;

    /** Decodes a table. */
    public StoredCells(String file, Table table, long memoryBudget) throws IOException {
        bare = !table.header().isEmpty();
        // Such a table's lines are not those of the file itself, so messages must not seem to say so.
        name = bare ? file + " (as a table)" : file;
        spool = new Spool(memoryBudget);
        out = new DataOutputStream(new BufferedOutputStream(spool, 1 << 16));
        try {
            if (bare) {
                add(new ArrayList<>(table.header()));
            }
            table.forEach(this::add);
            out.flush();
            if (filledRows * (endColumn - firstColumn) > SPARE_CELLS + CELLS_PER_VALUE * filledCells) {
                throw Messages.error(
                        file,
                        "under 1 in " + CELLS_PER_VALUE + " of its cells is filled, which is the limit."
                                + " Clear the cells that lie far from the table.");
            }
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw e;
        }
    }

    private void add(List<@Nullable Object> cells) throws IOException {
        IoFailures.checkInterrupt();
        long before = filledCells;
        for (int column = 0; column < cells.size(); column++) {
            if (cells.get(column) != null) {
                firstColumn = Math.min(firstColumn, column);
                endColumn = Math.max(endColumn, column + 1);
                filledCells++;
            }
        }
        filledRows += filledCells > before ? 1 : 0;
        StoredRow.write(cells, out);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public char delimiter() {
        return ',';
    }

    @Override
    public boolean isBare() {
        return bare;
    }

    @Override
    public Row head() {
        return rows();
    }

    @Override
    public boolean headIsWhole() {
        return true;
    }

    @Override
    public Row rows() {
        return new StoredRow(this, spool.open(), firstColumn, Math.max(0, endColumn - firstColumn));
    }

    @Override
    public void close() {
        spool.close();
    }
}

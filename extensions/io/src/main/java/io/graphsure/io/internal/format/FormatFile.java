package io.graphsure.io.internal.format;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.label.Vertices;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.table.ScannedTable;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.DelimitedText;
import io.graphsure.io.internal.text.Grid;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Preview;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.StoredCells;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;

/** An input in a format, or else in delimited text. It words a format's failures as the readers' own. */
public final class FormatFile implements AutoCloseable {
    private final Path path;
    private final @Nullable TextFile text;
    private final @Nullable FileFormat format;
    private final Dataset dataset;
    private final @Nullable String sheet;

    /** A call into a format. */
    public interface Reading<T> {
        /** Returns what was read. */
        T from(Dataset dataset) throws IOException;
    }

    /** Opens a file or a folder. */
    public FormatFile(Path path, Choices choices, Repairs repairs) {
        this.path = path;
        sheet = choices.sheet();
        FileFormat inPlace = InstalledFormats.reading(path);
        text = inPlace == null ? TextFile.open(path) : null;
        try {
            format = text == null ? inPlace : InstalledFormats.reading(path, text, choices.format());
            Source source = new OpenedSource(path, text, choices, repairs, new HeapShare(name()));
            dataset = format == null ? new Dataset() {} : format.open(source);
        } catch (IOException e) {
            throw damaged(e);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Returns a part of the file. */
    public <T> T read(Reading<T> reading) {
        IoFailures.checkInterrupt();
        try {
            return reading.from(dataset);
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Visits a matrix of this file, and refuses an entry outside it. */
    public void visit(Matrix matrix, Matrix.Visitor visitor) {
        int rows = matrix.rows();
        int columns = matrix.columns();
        try {
            matrix.forEach((row, column, value) -> {
                if (row < 0 || row >= rows || column < 0 || column >= columns) {
                    throw new IOException("an entry lies outside its " + rows + " by " + columns + " matrix");
                }
                IoFailures.checkInterrupt();
                visitor.visit(row, column, value);
            });
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Returns the error for a file that lacks what it was given for. */
    public InvalidInputException lacks(String things, Message... remedies) {
        return Messages.error(name(), "it was read as " + formatName() + ", and has no " + things + ".", remedies);
    }

    private RuntimeException damaged(IOException cause) {
        IoFailures.checkInterrupt();
        if (cause instanceof FileSystemException refusal) {
            return IoFailures.of(Objects.requireNonNullElse(refusal.getFile(), name()), cause);
        }
        String reason = cause instanceof EOFException ? "it is cut short" : IoFailures.reason(cause);
        return new InvalidInputException(
                name() + ": cannot be read as " + formatName() + ": " + reason + ". Copy or export it again.", cause);
    }

    /** Returns whether this is what opening a path with these choices would give. */
    public boolean isSame(Path other, Choices choices) {
        try {
            return Objects.equals(sheet, choices.sheet())
                    && Files.exists(other)
                    && Files.exists(path)
                    && Files.isSameFile(path, other);
        } catch (IOException e) {
            throw IoFailures.of(other.toString(), e);
        }
    }

    /** Returns the head of the file's table, or refuses a file that has none for lack of these things. */
    public Preview preview(TableOptions options, String things) {
        return preview(options, things, false);
    }

    private Preview preview(TableOptions options, String things, boolean hashedIds) {
        Grid grid = text != null
                ? new DelimitedText(text, options.decimal(), hashedIds, options.memoryBudget())
                : read(parts -> new StoredCells(
                        name(), parts.table().orElseThrow(() -> lacks(things)), options.memoryBudget()));
        return new Preview(grid, options.missing());
    }

    /** Reads the file's table, which may be about some vertices. */
    public ScannedTable scan(TableOptions options, String things, @Nullable Vertices vertices) {
        return new ScannedTable(
                preview(options, things, vertices != null && vertices.labels().hasHashedId()), options);
    }

    /** Reads the table of points that gives a graph its vertices. */
    public ScannedTable scanPoints(TableOptions options) {
        if (text == null) {
            return scan(options, "coordinates", null);
        }
        Grid grid = new DelimitedText(text, options.decimal(), false, options.memoryBudget()).takingHashedRows();
        return new ScannedTable(new Preview(grid, options.missing()), options);
    }

    /** Returns whether the file is read once as text, and not in place. */
    public boolean isText() {
        return text != null;
    }

    /** Returns the path as the user gave it. */
    public String name() {
        return path.toString();
    }

    /** Returns the file's format, or null for delimited text. */
    public @Nullable FileFormat format() {
        return format;
    }

    /** Returns the name that people know the format by. */
    public String formatName() {
        return format == null ? "a table" : format.name();
    }

    /** Returns the format's own view of the file. */
    public Dataset dataset() {
        return dataset;
    }

    /** Closes a text. What has been read from it remains usable, and so does a file that is read in place. */
    @Override
    public void close() {
        IOUtils.closeQuietly(text);
    }
}

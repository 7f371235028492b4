package io.graphsure.io.internal.format;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.core.exception.Message;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.spi.Dataset;
import io.graphsure.io.spi.FileFormat;
import io.graphsure.io.spi.Matrix;
import io.graphsure.io.spi.Source;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A file that a format service has opened. It words the service's failures as the readers' own. */
public final class FormatFile {
    private final Path path;
    private final FileFormat format;
    private final Dataset dataset;
    private final @Nullable String sheet;

    /** A call into a format. */
    public interface Reading<T> {
        /** Returns what was read. */
        T from(Dataset dataset) throws IOException;
    }

    private FormatFile(Path path, FileFormat format, Choices choices, Repairs repairs) {
        this.path = path;
        this.format = format;
        sheet = choices.sheet();
        try {
            dataset = format.open(new Request(path, choices, repairs, new HeapShare(name())));
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Opens a file, or returns null if it is in no installed format. */
    public static @Nullable FormatFile open(Path path, Choices choices, Repairs repairs) {
        FileFormat format = InstalledFormats.reading(path);
        return format == null ? null : new FormatFile(path, format, choices, repairs);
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
    public InvalidInputException lacks(String things, Object... remedy) {
        Message problem = Message.of("it was read as " + format.name() + ", and has no " + things + ".");
        return Messages.error(name(), remedy.length == 0 ? problem : problem.then(remedy));
    }

    private RuntimeException damaged(IOException cause) {
        IoFailures.checkInterrupt();
        if (cause instanceof FileSystemException refusal) {
            return IoFailures.of(Objects.requireNonNullElse(refusal.getFile(), name()), cause);
        }
        String reason = cause instanceof EOFException ? "it is cut short" : IoFailures.reason(cause);
        return new InvalidInputException(
                name() + ": cannot be read as " + format.name() + ": " + reason + ". Copy or export it again.", cause);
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

    /** Returns the file's table as delimited text, or refuses a file that has none for lack of these things. */
    public TextFile text(String things, Object... remedy) {
        return TableText.of(this, read(Dataset::table).orElseThrow(() -> lacks(things, remedy)));
    }

    /** Returns the path. */
    public Path path() {
        return path;
    }

    /** Returns the path as the user gave it. */
    public String name() {
        return path.toString();
    }

    /** Returns the file's format. */
    public FileFormat format() {
        return format;
    }

    /** Returns the format's own view of the file. */
    public Dataset dataset() {
        return dataset;
    }

    private record Request(Path path, Choices choices, Repairs repairs, HeapShare heap) implements Source {
        @Override
        public void reserve(long bytes) {
            IoFailures.checkInterrupt();
            heap.take(bytes);
        }

        @Override
        public Contiguity contiguity() {
            return choices.contiguity();
        }

        @Override
        public int choose(String noun, List<String> parts, int usual, boolean doubtful) {
            String wanted = choices.sheet();
            if (wanted == null && (usual >= 0 || parts.size() == 1)) {
                if (doubtful && usual >= 0) {
                    repairs.assume(
                            "read the " + noun + " " + Messages.quote(parts.get(usual)) + ". It has "
                                    + Messages.examples(parts) + ".",
                            "To choose, use ",
                            choices.setting().with(),
                            ".");
                }
                return Math.max(usual, 0);
            }
            int found = wanted == null ? -1 : ColumnNames.indexOf(parts, wanted);
            if (found >= 0) {
                return found;
            }
            if (parts.isEmpty()) {
                throw refusal("there is no " + noun + " in it.");
            }
            String problem = wanted == null
                    ? "it has " + Messages.count(parts.size(), noun) + ": "
                    : "there is no " + noun + " " + Messages.quote(wanted) + ". It has ";
            throw Messages.error(
                    path.toString(),
                    Message.of(problem + Messages.examples(parts) + ".")
                            .then("Choose one with ", choices.setting().with(), ", by name or by number from 1."));
        }

        @Override
        public void warn(String text) {
            repairs.assume(text);
        }

        @Override
        public InvalidInputException refusal(String problem) {
            return Messages.error(path.toString(), problem);
        }
    }
}

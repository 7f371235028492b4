package io.graphsure.io.internal.format;

import static io.graphsure.io.internal.text.Messages.remedy;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.graph.MatrixMarketParser;
import io.graphsure.io.internal.graph.TextSource;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.table.TableOptions;
import io.graphsure.io.internal.text.ColumnNames;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import io.graphsure.io.option.Contiguity;
import io.graphsure.io.option.DecimalMark;
import io.graphsure.io.spi.Matrix;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a format is given to read, and where its warnings and refusals go. */
record OpenedSource(Path path, @Nullable TextFile opened, Choices choices, Repairs repairs, HeapShare heap)
        implements TextSource {
    private static final int BYTES_PER_LINE = 100;

    @Override
    public TextFile text() {
        return Objects.requireNonNull(opened);
    }

    @Override
    public TableOptions options() {
        return choices.options();
    }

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
    public List<String> lines(Path file) {
        List<String> lines = new ArrayList<>();
        try (TextFile text = TextFile.open(file)) {
            for (Lines line = text.lines(); line.next(); ) {
                reserve(BYTES_PER_LINE + 2L * (line.end() - line.start()));
                lines.add(line.text());
            }
        }
        lines.removeIf(String::isEmpty);
        return lines;
    }

    @Override
    public Charset charsetOf(byte[] text) throws IOException {
        return TextFile.charsetOf(new ByteArrayInputStream(text));
    }

    @Override
    public void visitMatrixMarket(Path file, int rows, int columns, Matrix.Visitor visitor) throws IOException {
        try (TextFile text = TextFile.open(file)) {
            MatrixMarketParser matrix = new MatrixMarketParser(text, DecimalMark.POINT, repairs);
            if (matrix.rows() != rows || matrix.columns() != columns) {
                throw new IOException(file.getFileName() + " claims to be " + matrix.rows() + " by " + matrix.columns()
                        + ", but has names for " + rows + " by " + columns);
            }
            matrix.forEach(visitor);
        }
    }

    @Override
    public int choose(String noun, List<String> parts, int usual, boolean doubtful) {
        String wanted = choices.sheet();
        if (wanted == null && (usual >= 0 || parts.size() == 1)) {
            if (doubtful && usual >= 0) {
                repairs.assumePart(
                        "read the " + noun + " " + Messages.quote(parts.get(usual)) + ". It has "
                                + Messages.examples(parts) + ".",
                        remedy("To choose, use {}.", choices.setting()));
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
                problem + Messages.examples(parts) + ".",
                remedy("Choose one with {}, by name or by number from 1.", choices.setting()));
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

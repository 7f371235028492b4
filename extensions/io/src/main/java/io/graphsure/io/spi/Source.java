package io.graphsure.io.spi;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.option.Contiguity;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/** A file to be read, what the user said about it, and the way to answer. The readers implement it. */
public interface Source {
    /** Returns the file or folder. */
    Path path();

    /** Returns which polygons are neighbours. */
    Contiguity contiguity();

    /**
     * Returns the index of the part that the user chose, such as a sheet, and refuses a choice that is none of them.
     *
     * @param noun what a part is called, in the singular
     * @param usual the index to return if the user chose none, or -1 to refuse that unless there is just one part
     * @param doubtful whether the usual part is a guess, of which the user is warned
     */
    int choose(String noun, List<String> parts, int usual, boolean doubtful);

    /** Returns the lines of a text that belongs to the file, trimmed and without blank ones. It may be gzipped. */
    List<String> lines(Path file);

    /** Returns the encoding of text for which the file states none, as it is found for any text file. */
    Charset charsetOf(byte[] text) throws IOException;

    /** Visits a Matrix Market file that belongs to the file, and refuses one of another shape. It may be gzipped. */
    void visitMatrixMarket(Path file, int rows, int columns, Matrix.Visitor visitor) throws IOException;

    /** Counts bytes of heap that are about to be allocated and kept, and refuses the file once they are too many. */
    void reserve(long bytes);

    /**
     * Warns the user of something that was assumed or left out. The text is a sentence that follows the file's name.
     */
    void warn(String text);

    /** Returns an error to throw. The problem is a sentence that follows the file's name, and then the remedy. */
    InvalidInputException refusal(String problem);
}

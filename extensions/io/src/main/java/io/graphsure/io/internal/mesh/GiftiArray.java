package io.graphsure.io.internal.mesh;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.storage.NumberType;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import java.util.List;
import java.util.Optional;
import java.util.StringTokenizer;
import java.util.stream.IntStream;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** One {@code <DataArray>} of a GIFTI file: a table with a row for each vertex or triangle. */
final class GiftiArray {
    final int rows;
    final int columns;

    private final String place;
    private final Element element;

    GiftiArray(String file, int number, Element element) {
        this.element = element;
        place = file + ", array " + number;
        boolean isTable = choice("Dimensionality", List.of("1", "2")) == 1;
        rows = size("Dim0", FileLimits.EDGES);
        columns = isTable ? size("Dim1", FileLimits.COLUMNS) : 1;
    }

    private int size(String attribute, int limit) {
        String text = element.getAttribute(attribute).strip();
        if (!text.matches("0*[1-9]\\d{0,17}")) {
            throw error(attribute + " must be a whole number above 0, but was " + Messages.quote(text)
                    + ". Export the file again.");
        }
        FileLimits.require(place, Long.parseLong(text), limit, "entries along " + attribute);
        return Integer.parseInt(text);
    }

    /** Returns which of the allowed values an attribute has. */
    private int choice(String attribute, List<String> allowed) {
        String value = element.getAttribute(attribute).strip();
        if (!allowed.contains(value)) {
            throw error(attribute + " must be one of " + String.join(", ", allowed) + ", but was "
                    + Messages.quote(value) + ". Export the file again with one of those.");
        }
        return allowed.indexOf(value);
    }

    boolean is(String intent) {
        return element.getAttribute("Intent").strip().equals("NIFTI_INTENT_" + intent);
    }

    /** Returns the name in the array's metadata. */
    Optional<String> name() {
        NodeList entries = element.getElementsByTagName("MD");
        return IntStream.range(0, entries.getLength())
                .mapToObj(i -> (Element) entries.item(i))
                .filter(entry -> text(entry, "Name").equals("Name"))
                .map(entry -> text(entry, "Value"))
                .filter(name -> !name.isEmpty())
                .findFirst();
    }

    private static String text(Element parent, String child) {
        Node node = parent.getElementsByTagName(child).item(0);
        return node == null ? "" : node.getTextContent().strip();
    }

    /** Returns the columns. */
    double[][] read() {
        boolean byColumn = isByColumn() && !isLaidOutAsTable();
        double[] values = encoding().decode(text(element, "Data"), (long) rows * columns);
        double[][] table = new double[columns][rows];
        for (int i = 0; i < values.length; i++) {
            table[byColumn ? i / rows : i % columns][byColumn ? i % rows : i / columns] = values[i];
        }
        return table;
    }

    /** Puts other columns in the document. Whole numbers become floats, which can hold a denoised value. */
    void replace(double[][] table) {
        boolean byColumn = isByColumn();
        double[] values = new double[rows * columns];
        for (int i = 0; i < values.length; i++) {
            values[i] = table[byColumn ? i / rows : i % columns][byColumn ? i % rows : i / columns];
        }
        if (encoding().type() != NumberType.DOUBLE) {
            element.setAttribute("DataType", "NIFTI_TYPE_FLOAT32");
        }
        element.getElementsByTagName("Data").item(0).setTextContent(encoding().encode(values, byColumn ? 1 : columns));
    }

    /** NiBabel writes and reads text with a line for each row as that table, whatever order is stated. */
    private boolean isLaidOutAsTable() {
        return encoding().form() == GiftiEncoding.Form.ASCII
                && text(element, "Data")
                        .lines()
                        .filter(line -> !line.isBlank())
                        .allMatch(line -> new StringTokenizer(line).countTokens() == columns);
    }

    private boolean isByColumn() {
        return columns > 1 && choice("ArrayIndexingOrder", List.of("RowMajorOrder", "ColumnMajorOrder")) == 1;
    }

    private GiftiEncoding encoding() {
        String type = element.getAttribute("DataType").strip();
        return new GiftiEncoding(
                place,
                List.of(GiftiEncoding.Form.values())
                        .get(choice("Encoding", List.of("ASCII", "Base64Binary", "GZipBase64Binary"))),
                NumberType.named(type.replace("NIFTI_TYPE_", ""))
                        .orElseThrow(() ->
                                error("DataType must be one of NIFTI_TYPE_FLOAT32 and the other real numbers, but was "
                                        + Messages.quote(type) + ".")),
                element.hasAttribute("Endian") && choice("Endian", List.of("LittleEndian", "BigEndian")) == 1);
    }

    InvalidInputException error(String problem) {
        return Messages.error(place, problem);
    }
}

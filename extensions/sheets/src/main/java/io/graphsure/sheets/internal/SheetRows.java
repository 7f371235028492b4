package io.graphsure.sheets.internal;

import io.graphsure.io.spi.Source;
import io.graphsure.io.spi.Table;
import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Reads the cells of one sheet. */
final class SheetRows {
    private static final int MOST_ROWS = 1 << 20;
    private static final int MOST_COLUMNS = 1 << 14;
    private static final int BYTES_PER_MERGE = 100;
    private static final Pattern DOWN_ONE_COLUMN = Pattern.compile("([A-Z]+)(\\d+):\\1(\\d+)");

    private final Source source;
    private final WorkbookIndex book;
    private final XmlPart part;

    /** The last row of each merged cell, by the address of its first. */
    private final Map<Long, Integer> merges = new HashMap<>();

    /** The merged cell that each column met last. */
    private final Map<Integer, Merged> merged = new HashMap<>();

    private int row;
    private String firstUnevaluated = "";

    private record Merged(Object value, int lastRow) {}

    SheetRows(Source source, WorkbookIndex book, XmlPart part) {
        this.source = source;
        this.book = book;
        this.part = part;
    }

    /**
     * Makes a cell that is merged down a column hold for all its rows. One that is merged across is a title or the name
     * of a group, which must not look like a row of names. The list follows the cells, so it takes a pass of its own.
     */
    void findMerges() throws IOException {
        part.read(xml -> {
            if (xml.getLocalName().equals("mergeCell")) {
                Matcher range = DOWN_ONE_COLUMN.matcher(XmlPart.attribute(xml, "ref"));
                if (range.matches()) {
                    source.reserve(BYTES_PER_MERGE);
                    merges.put(
                            address(Integer.parseInt(range.group(2)), columnOf(range.group(1))),
                            Integer.parseInt(range.group(3)));
                }
            }
            return true;
        });
    }

    private static long address(int row, int column) {
        return (long) row * MOST_COLUMNS + column;
    }

    /** Visits the rows up to a number, the blank ones too. */
    void read(int lastRow, Table.Visitor visitor) throws IOException {
        part.read(xml -> {
            if (xml.getLocalName().equals("row")) {
                String stated = XmlPart.attribute(xml, "r");
                int number = Math.max(row + 1, stated.isEmpty() ? 0 : Integer.parseInt(stated));
                requireWithin(number, MOST_ROWS);
                for (row++; row < number; row++) {
                    visitor.visit(List.of());
                }
                visitor.visit(readRow(xml));
            }
            return row < lastRow;
        });
    }

    /** Returns the address of the first formula without a stored value, or an empty text. */
    String firstUnevaluated() {
        return firstUnevaluated;
    }

    private List<@Nullable Object> readRow(XMLStreamReader xml) throws XMLStreamException {
        List<@Nullable Object> cells = new ArrayList<>();
        merged.values().removeIf(above -> above.lastRow() < row);
        merged.forEach((column, above) -> set(cells, column, above.value()));
        for (int column = 0; xml.nextTag() == XMLStreamConstants.START_ELEMENT; column++) {
            String address = XmlPart.attribute(xml, "r");
            column = address.isEmpty() ? column : columnOf(address);
            Object value = readCell(xml, address);
            if (value != null) {
                set(cells, column, value);
                Integer lastRow = merges.isEmpty() ? null : merges.get(address(row, column));
                if (lastRow != null) {
                    merged.put(column, new Merged(value, lastRow));
                }
            }
        }
        return cells;
    }

    private void set(List<@Nullable Object> cells, int column, Object value) {
        requireWithin(column + 1, MOST_COLUMNS);
        while (cells.size() <= column) {
            cells.add(null);
        }
        cells.set(column, value);
    }

    private int columnOf(String address) {
        int number = 0;
        for (int at = 0; at < address.length() && address.charAt(at) >= 'A'; at++) {
            number = 26 * number + Character.toUpperCase(address.charAt(at)) - 'A' + 1;
            requireWithin(number, MOST_COLUMNS);
        }
        return number - 1;
    }

    private void requireWithin(int number, int limit) {
        if (number > limit) {
            throw source.refusal("a cell lies beyond row 1,048,576 or column 16,384, which is the limit.");
        }
    }

    private @Nullable Object readCell(XMLStreamReader xml, String address) throws XMLStreamException {
        String type = XmlPart.attribute(xml, "t");
        String style = XmlPart.attribute(xml, "s");
        String stored = "";
        boolean formula = false;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String element = xml.getLocalName();
            String text = element.equals("v") ? xml.getElementText() : XmlPart.text(xml);
            stored = text.isEmpty() ? stored : text;
            formula |= element.equals("f");
        }
        if (stored.isEmpty()) {
            firstUnevaluated =
                    formula && !type.equals("str") && firstUnevaluated.isEmpty() ? address : firstUnevaluated;
            return null;
        }
        Object value = switch (type) {
            case "", "n" ->
                book.format(style.isEmpty() ? 0 : Integer.parseInt(style)).valueOf(Double.parseDouble(stored));
            case "s" -> book.text(Integer.parseInt(stored.strip()));
            case "b" -> stored.matches("1|true");
            case "d" -> isoDate(stored);
            default -> stored;
        };
        return value.equals("") ? null : value;
    }

    /** A time of day alone stays text, in which form it is read just as well. */
    private static Object isoDate(String text) {
        try {
            return text.contains("T")
                    ? CellFormat.dayOrTime(LocalDateTime.parse(text, DateTimeFormatter.ISO_DATE_TIME))
                    : LocalDate.parse(text);
        } catch (DateTimeParseException noDate) {
            return text;
        }
    }
}

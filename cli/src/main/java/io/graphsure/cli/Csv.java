package io.graphsure.cli;

import java.util.regex.Pattern;

/** Cells for the tables that are not signals, and so do not go through a {@code TableWriter}. */
final class Csv {
    private static final Pattern FORMULA = Pattern.compile("^[=+\\-@\\t\\r]");
    private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",\\r\\n]");

    private Csv() {}

    /** Keeps a name as one cell of text in a spreadsheet. */
    static String cell(String name) {
        String text = FORMULA.matcher(name).find() ? "'" + name : name;
        return NEEDS_QUOTES.matcher(text).find() ? "\"" + text.replace("\"", "\"\"") + "\"" : text;
    }
}

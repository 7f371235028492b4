package io.graphsure.io.internal.graph;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Lines;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;

/** Reads GML, with the unquoted words and exponents that real files have and that JGraphT's importer refuses. */
final class GmlParser {
    private static final Pattern ENTITY = Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\p{Alnum}{2,8});");

    private final Lines lines;
    private final AttributedGraph graph;
    private int position;
    private boolean quoted;
    private boolean directed;

    private GmlParser(Lines lines, AttributedGraph graph) {
        this.lines = lines;
        this.graph = graph;
    }

    static ParsedGraph parse(TextFile file, EdgeOptions options, Repairs repairs) {
        GmlParser parser = new GmlParser(file.lines(), new AttributedGraph(file.name(), options, repairs));
        int graphs = 0;
        for (String key = parser.next(); key != null; key = parser.next()) {
            if (parser.opens(parser.value(key))) {
                if (!key.equals("graph")) {
                    parser.readAttributes();
                } else if (graphs++ == 0) {
                    parser.readGraph();
                } else {
                    throw parser.error("a second graph starts here. Keep one in the file.");
                }
            }
        }
        if (graphs == 0) {
            throw Messages.error(file.name(), "there is no \"graph [\", so this is not GML.");
        }
        return parser.graph.build("GML", parser.directed);
    }

    private void readGraph() {
        for (String key = required(); !closes(key); key = required()) {
            long line = lines.number();
            String value = value(key);
            if (!opens(value)) {
                directed = key.equals("directed") ? !value.equals("0") : directed;
                continue;
            }
            Map<String, String> attributes = readAttributes();
            if (key.equals("node")) {
                graph.addNode(attributes.get("id"), attributes, line);
            } else if (key.equals("edge")) {
                graph.addEdge(attributes.get("source"), attributes.get("target"), attributes, line);
            }
        }
    }

    /** Reads a list to its end. Of the lists inside it, only the x and y of their graphics are kept. */
    private Map<String, String> readAttributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (long depth = 1; depth > 0; ) {
            String key = required();
            if (closes(key)) {
                depth--;
                continue;
            }
            String value = value(key);
            if (opens(value)) {
                depth++;
            } else if (depth == 1 || (depth == 2 && (key.equals("x") || key.equals("y")))) {
                attributes.putIfAbsent(key, value);
            }
        }
        return attributes;
    }

    private String value(String key) {
        if (quoted || !(Character.isLetter(key.charAt(0)) || key.charAt(0) == '_')) {
            throw error("expected a key, but found " + Messages.quote(key) + ". Put a value with spaces in quotes.");
        }
        String value = required();
        if (closes(value)) {
            throw error("the key " + Messages.quote(key) + " has no value. Put a value with spaces in quotes.");
        }
        return value;
    }

    private boolean opens(String token) {
        return !quoted && token.equals("[");
    }

    private boolean closes(String token) {
        return !quoted && token.equals("]");
    }

    private String required() {
        String token = next();
        if (token == null) {
            throw error("the file ends inside a list, so it may be cut short.");
        }
        return token;
    }

    private @Nullable String next() {
        while (position == lines.end() || isSpace(current()) || current() == '#') {
            if (position < lines.end() && current() != '#') {
                position++;
            } else if (lines.next()) {
                position = lines.start();
            } else {
                return null;
            }
        }
        quoted = current() == '"';
        if (quoted) {
            return readString();
        }
        int start = position++;
        while (!isBracket(lines.buffer()[start])
                && position < lines.end()
                && !isSpace(current())
                && !isBracket(current())
                && current() != '"') {
            position++;
        }
        return lines.text(start, position);
    }

    private String readString() {
        long line = lines.number();
        StringBuilder text = new StringBuilder();
        for (position++; ; position = lines.start()) {
            int start = position;
            while (position < lines.end() && current() != '"') {
                position++;
            }
            text.append(lines.text(start, position));
            if (position++ < lines.end()) {
                return text.indexOf("&") < 0
                        ? text.toString()
                        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group())));
            }
            if (!lines.next() || text.append('\n').length() > FileLimits.LINE_BYTES) {
                throw Messages.error(lines.file(), line, "a quotation mark opens a text and never closes it.");
            }
        }
    }

    private static String decode(String entity) {
        return entity.equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity);
    }

    private byte current() {
        return lines.buffer()[position];
    }

    private static boolean isSpace(byte b) {
        return b >= 0 && b <= ' ';
    }

    private static boolean isBracket(byte b) {
        return b == '[' || b == ']';
    }

    private InvalidInputException error(String problem) {
        return Messages.error(lines.file(), lines.number(), problem);
    }
}

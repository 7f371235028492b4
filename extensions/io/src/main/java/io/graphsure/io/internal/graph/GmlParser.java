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

    /** A comment, a text with or without its closing quote, a bracket or a word. */
    private static final Pattern TOKEN = Pattern.compile("(?s)#.*|\"([^\"]*+)(\"?)|[\\[\\]]|[^\\x00- \\[\\]\"]++");

    private final Lines lines;
    private final AttributedGraph graph;
    private final Matcher token = TOKEN.matcher("");
    private boolean quoted;
    private boolean directed;

    private GmlParser(Lines lines, AttributedGraph graph) {
        this.lines = lines;
        this.graph = graph;
    }

    static EdgeSource open(TextSource source) {
        return options -> parse(source.text(), options, source.repairs());
    }

    private static ParsedGraph parse(TextFile file, EdgeOptions options, Repairs repairs) {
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
        while (!token.find() || token.group().startsWith("#")) {
            if (!lines.next()) {
                return null;
            }
            token.reset(lines.text(lines.start(), lines.end()));
        }
        quoted = token.group(1) != null;
        return quoted ? readString() : token.group();
    }

    private String readString() {
        long line = lines.number();
        StringBuilder text = new StringBuilder(token.group(1));
        while (token.group(2).isEmpty()) {
            if (!lines.next() || text.length() > FileLimits.LINE_BYTES) {
                throw Messages.error(lines.file(), line, "a quotation mark opens a text and never closes it.");
            }
            token.reset('"' + lines.text(lines.start(), lines.end())).lookingAt();
            text.append('\n').append(token.group(1));
        }
        return ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(decode(entity.group())));
    }

    private static String decode(String entity) {
        return entity.equals("&apos;") ? "'" : StringEscapeUtils.unescapeHtml4(entity);
    }

    private InvalidInputException error(String problem) {
        return Messages.error(lines.file(), lines.number(), problem);
    }
}

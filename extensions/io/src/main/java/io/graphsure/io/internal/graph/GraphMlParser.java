package io.graphsure.io.internal.graph;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.Repairs;
import io.graphsure.io.internal.text.TextFile;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads GraphML with the JDK's streaming parser, which is given no way to fetch or expand an entity. Nested graphs are
 * flattened. JGraphT's importers would resolve external entities, and pass over a malformed weight in silence.
 */
final class GraphMlParser {
    private final String file;
    private final XMLStreamReader xml;
    private final AttributedGraph graph;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, String> edgeDefaults = new LinkedHashMap<>();
    private final Deque<Element> open = new ArrayDeque<>();
    private String key = "";
    private boolean keyIsForEdges;
    private int graphs;

    /** Whether the edges have a direction by default, in each graph that is open. */
    private final Deque<Boolean> edgeDefault = new ArrayDeque<>();

    private record Element(
            @Nullable String id, @Nullable String target, boolean directed, Map<String, String> data, long line) {}

    private GraphMlParser(String file, XMLStreamReader xml, AttributedGraph graph) {
        this.file = file;
        this.xml = xml;
        this.graph = graph;
    }

    static EdgeSource open(TextSource source) {
        return options -> parse(source.text(), options, source.repairs());
    }

    private static ParsedGraph parse(TextFile file, EdgeOptions options, Repairs repairs) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 200);
        // JDK 24 lowered these. Without a DTD the only entities are those like &amp;, which cannot expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.elementAttributeLimit", 10_000);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(file.xml());
            return new GraphMlParser(file.name(), xml, new AttributedGraph(file.name(), options, repairs)).read();
        } catch (XMLStreamException e) {
            String detail = String.valueOf(e.getMessage());
            throw new InvalidInputException(
                    file.name()
                            + (e.getLocation() == null
                                    ? ""
                                    : ", line " + e.getLocation().getLineNumber()) + ": this is not well-formed XML. "
                            + detail.substring(detail.lastIndexOf('\n') + 1).replace("Message: ", ""),
                    e);
        } catch (IOException e) {
            throw IoFailures.of(file.name(), e);
        }
    }

    private ParsedGraph read() throws XMLStreamException {
        while (xml.hasNext()) {
            switch (xml.next()) {
                case XMLStreamConstants.START_ELEMENT -> start();
                case XMLStreamConstants.END_ELEMENT -> end();
                default -> {}
            }
        }
        if (graphs == 0) {
            throw Messages.error(file, "this XML has no <graph> element, so it is not GraphML.");
        }
        return graph.build("GraphML", false);
    }

    private void start() throws XMLStreamException {
        long line = xml.getLocation().getLineNumber();
        switch (xml.getLocalName()) {
            case "key" -> {
                key = attribute("id", "");
                keyNames.put(key, attribute("attr.name", key));
                keyIsForEdges = List.of("edge", "all").contains(attribute("for", "all"));
            }
            case "default" -> {
                String value = content();
                if (keyIsForEdges) {
                    edgeDefaults.put(keyNames.getOrDefault(key, key), value);
                }
            }
            case "graph" -> {
                if (open.isEmpty() && graphs++ > 0) {
                    throw Messages.error(file, line, "a second graph starts here. Keep one in the file.");
                }
                edgeDefault.push(attribute("edgedefault", "").equals("directed"));
            }
            case "node" -> open.push(new Element(attribute("id", ""), null, false, new LinkedHashMap<>(), line));
            case "edge" ->
                open.push(new Element(
                        attribute("source", ""),
                        attribute("target", ""),
                        attribute("directed", String.valueOf(edgeDefault.peek()))
                                .matches("(?i)true|1"),
                        new LinkedHashMap<>(edgeDefaults),
                        line));
            case "data" -> {
                String name = keyNames.getOrDefault(attribute("key", ""), attribute("key", ""));
                String value = content();
                if (!open.isEmpty()) {
                    open.getFirst().data().put(name, value);
                }
            }
            case "hyperedge" ->
                throw Messages.error(
                        file, line, "a hyperedge is not an edge between two vertices. Replace it with edges.");
            case "gexf" -> throw Messages.error(file, "this is GEXF. Export it as GraphML, GML or a table of edges.");
            default -> {}
        }
    }

    private void end() {
        if (xml.getLocalName().equals("node")) {
            Element node = open.pop();
            graph.addNode(node.id(), node.data(), node.line());
        } else if (xml.getLocalName().equals("edge")) {
            Element edge = open.pop();
            graph.addEdge(edge.id(), edge.target(), edge.data(), edge.line());
            if (edge.directed()) {
                graph.directLastEdge();
            }
        } else if (xml.getLocalName().equals("graph")) {
            edgeDefault.pop();
        }
    }

    private String attribute(String name, String absent) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), absent);
    }

    /** Returns the start of an element's own text, or of the first label that yEd drew in it, and moves to its end. */
    private String content() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        String drawn = "";
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT
                    && drawn.isBlank()
                    && xml.getLocalName().equals("NodeLabel")) {
                drawn = content();
                continue;
            }
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth == 1 && xml.isCharacters() && text.length() < FileLimits.ID_BYTES) {
                text.append(xml.getText());
            }
        }
        return drawn.isBlank() ? text.toString() : drawn;
    }
}

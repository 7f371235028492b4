package io.graphsure.sheets.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * One XML file in a workbook's zip. Elements are known by their local names, which the Strict and the usual form of the
 * standard share. The parser is given no way to fetch or expand an entity.
 */
record XmlPart(Path workbook, String name) {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** Receives the start of each element, and may read on to its end. */
    interface Elements {
        /** Returns whether more are wanted. */
        boolean visit(XMLStreamReader xml) throws XMLStreamException, IOException;
    }

    void read(Elements elements) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        // JDK 24 lowered these, and counts each &amp; against them.
        List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")
                .forEach(limit -> factory.setProperty("jdk.xml." + limit, 0));
        try (ZipFile zip = new ZipFile(workbook.toFile());
                InputStream in = zip.getInputStream(zip.stream()
                        .filter(entry -> entry.getName().equalsIgnoreCase(name))
                        .findFirst()
                        .orElseThrow(() -> new IOException("it lacks its part " + name)))) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            for (boolean wanted = true; wanted && xml.hasNext(); ) {
                wanted = xml.next() != XMLStreamConstants.START_ELEMENT || elements.visit(xml);
            }
        } catch (XMLStreamException | NumberFormatException | IndexOutOfBoundsException e) {
            throw new IOException("its part " + name + " is damaged (" + e.getMessage() + ")", e);
        }
    }

    /**
     * Returns the parts that this one refers to, each under the id of the reference and under the last word of its
     * type.
     */
    Map<String, XmlPart> related() throws IOException {
        String folder = name.substring(0, name.lastIndexOf('/') + 1);
        Map<String, XmlPart> parts = new HashMap<>();
        new XmlPart(workbook, folder + "_rels/" + name.substring(folder.length()) + ".rels").read(xml -> {
            String target = attribute(xml, "Target");
            XmlPart part = new XmlPart(workbook, target.startsWith("/") ? target.substring(1) : folder + target);
            parts.put(attribute(xml, "Id"), part);
            parts.putIfAbsent(attribute(xml, "Type").replaceFirst(".*/", "/"), part);
            return true;
        });
        return parts;
    }

    /** Returns an attribute, or an empty text. */
    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Moves to the end of the current element, and returns its runs of text without their phonetic guides. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        boolean phonetic = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("t")) {
                String run = xml.getElementText();
                text.append(phonetic ? "" : run);
            } else if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                depth += xml.isStartElement() ? 1 : -1;
                phonetic = xml.getLocalName().equals("rPh") ? xml.isStartElement() : phonetic;
            }
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
    }
}

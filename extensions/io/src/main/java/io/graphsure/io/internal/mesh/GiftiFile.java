package io.graphsure.io.internal.mesh;

import io.graphsure.core.exception.InvalidInputException;
import io.graphsure.io.internal.storage.IoFailures;
import io.graphsure.io.internal.text.FileLimits;
import io.graphsure.io.internal.text.Messages;
import io.graphsure.io.internal.text.TextFile;
import java.io.FilterReader;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerException;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML of a GIFTI file. Nothing that it refers to is opened, its DTD included. Not thread-safe. */
final class GiftiFile {
    final String name;
    final List<GiftiArray> arrays;

    private final Document document;

    GiftiFile(TextFile file) {
        name = file.name();
        document = parse(file);
        Element root = document.getDocumentElement();
        NodeList elements = root.getElementsByTagName("DataArray");
        if (!root.getTagName().equals("GIFTI") || elements.getLength() == 0) {
            throw Messages.error(
                    name, "a GIFTI file has <DataArray> elements in <GIFTI>, but this XML has none. Export it again.");
        }
        int count = elements.getLength();
        String claimed = root.getAttribute("NumberOfDataArrays").strip();
        if (!claimed.isEmpty() && !claimed.equals(Integer.toString(count))) {
            throw Messages.error(
                    name,
                    "NumberOfDataArrays is " + Messages.quote(claimed) + ", but the file has " + count
                            + ". Export it again.");
        }
        arrays = IntStream.range(0, count)
                .mapToObj(i -> new GiftiArray(name, i + 1, (Element) elements.item(i)))
                .toList();
    }

    private Document parse(TextFile file) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            factory.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setAttribute("jdk.xml.entityExpansionLimit", "10");
            factory.setAttribute("jdk.xml.maxElementDepth", "200");
            DocumentBuilder builder = factory.newDocumentBuilder();
            // The usual handler prints each error besides throwing it.
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new InputSource(new Metered(file)));
        } catch (SAXException e) {
            throw new InvalidInputException(
                    name + ": a GIFTI file must be well-formed XML, so this may be cut short. " + e.getMessage()
                            + " Export it again.",
                    e);
        } catch (IOException e) {
            throw IoFailures.of(name, e);
        } catch (ParserConfigurationException e) {
            throw new AssertionError("The JDK's own parser has these features.", e);
        }
    }

    /** Returns the array of an intent such as {@code POINTSET}, and refuses a second. */
    Optional<GiftiArray> only(String intent) {
        List<GiftiArray> found =
                arrays.stream().filter(array -> array.is(intent)).toList();
        if (found.size() > 1) {
            throw Messages.error(
                    name,
                    "a GIFTI surface has one " + intent + " array, but this has " + found.size()
                            + ". Save each surface in a file of its own.");
        }
        return found.stream().findFirst();
    }

    /** Writes the document as it now is, in UTF-8. */
    void write(OutputStream out) throws IOException {
        try {
            Transformer transformer = TransformerFactory.newDefaultInstance().newTransformer();
            transformer.setOutputProperty(OutputKeys.OMIT_XML_DECLARATION, "yes");
            if (document.getDoctype() != null && document.getDoctype().getSystemId() != null) {
                transformer.setOutputProperty(
                        OutputKeys.DOCTYPE_SYSTEM, document.getDoctype().getSystemId());
            }
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n".getBytes(StandardCharsets.UTF_8));
            transformer.transform(new DOMSource(document.getDocumentElement()), new StreamResult(out));
            out.write('\n');
            out.flush();
        } catch (TransformerException e) {
            throw new IOException(e.getMessage(), e);
        }
    }

    /** Stops the parser before its tree outgrows the limit or the heap. */
    private static final class Metered extends FilterReader {
        private static final int BYTES_PER_NODE = 200;

        private final String name;
        private long length;
        private long nodes;

        Metered(TextFile file) throws IOException {
            super(file.xml());
            name = file.name();
        }

        @Override
        public int read(char[] into, int offset, int most) throws IOException {
            int count = in.read(into, offset, most);
            for (int i = offset; i < offset + count; i++) {
                length++;
                nodes += into[i] == '<' || into[i] == '&' || into[i] == '"' || into[i] == '\'' ? 1 : 0;
            }
            FileLimits.require(name, nodes, FileLimits.GIFTI_MARKUP, "tags, quotes and entities");
            MeshBytes.requireRoom(name, length, BYTES_PER_NODE * nodes);
            return count;
        }
    }
}

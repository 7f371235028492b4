package io.graphsure.consumer;

import static io.graphsure.consumer.Release.ROOT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** Looks at the jars and the POMs that a release uploads. */
class PublishedIT {
    private static final Path BOM = ROOT.resolve("bom/pom.xml");

    static List<String> modules() {
        return select(ROOT.resolve("pom.xml"), "//modules/module[. != 'bom']").stream()
                .distinct()
                .filter(module ->
                        select(pom(module), "//unpublished[. = 'true']").isEmpty())
                .toList();
    }

    @Test
    void theBomListsExactlyWhatIsPublished() {
        assertThat(select(BOM, "/project/version")).containsExactly(Release.VERSION);
        assertThat(listed())
                .containsExactlyInAnyOrderElementsOf(
                        modules().stream().map(PublishedIT::artifact).toList());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void thePomNeedsNothingThatIsNotPublished(String module) {
        Path pom = ROOT.resolve(module).resolve("target/published-pom.xml");
        assertThat(select(pom, "/project/licenses/license/name")).containsExactly("Apache-2.0");
        assertThat(select(pom, "/project/parent | //dependency[scope = 'test'] | //text()[contains(., '${')]"))
                .isEmpty();
        assertThat(select(pom, "//dependency[groupId = 'io.graphsure']/artifactId"))
                .isSubsetOf(listed());
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyClassHasItsSourceAndOnlyTheApiHasJavadoc(String module) throws IOException {
        List<String> sources = entries(module, "").stream()
                .filter(entry -> entry.endsWith(".class"))
                .map(entry -> entry.replaceFirst("(\\$.*)?\\.class", ".java"))
                .toList();
        assertThat(entries(module, "-sources")).containsAll(sources);
        assertThat(entries(module, "-javadoc")).contains("index.html").noneMatch(page -> page.contains("/internal/"));
    }

    @ParameterizedTest
    @MethodSource("modules")
    void everyJarHoldsTheLicence(String module) throws IOException {
        for (String classifier : List.of("", "-sources", "-javadoc")) {
            assertThat(entries(module, classifier)).as(classifier).contains("META-INF/LICENSE");
        }
    }

    private static List<String> listed() {
        return select(BOM, "//dependency/artifactId");
    }

    private static Path pom(String module) {
        return ROOT.resolve(module).resolve("pom.xml");
    }

    private static String artifact(String module) {
        return select(pom(module), "/project/artifactId").get(0);
    }

    private static List<String> entries(String module, String classifier) throws IOException {
        Path jar = ROOT.resolve(module)
                .resolve("target/" + artifact(module) + "-" + Release.VERSION + classifier + ".jar");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private static List<String> select(Path xml, String path) {
        try {
            Document document =
                    DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml.toFile());
            NodeList nodes =
                    (NodeList) XPathFactory.newInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
            return IntStream.range(0, nodes.getLength())
                    .mapToObj(i -> nodes.item(i).getTextContent())
                    .toList();
        } catch (IOException | ParserConfigurationException | SAXException | XPathExpressionException e) {
            throw new AssertionError("Cannot read " + xml, e);
        }
    }
}

package io.graphsure.report;

import static io.graphsure.report.Samples.HOSTILE;
import static org.assertj.core.api.Assertions.assertThat;

import io.graphsure.core.Denoiser;
import io.graphsure.fixtures.TestGraphs;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class PictureTest {
    @Test
    void thePngHasColoursAndText() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Samples.square().build().writePng(out);

        assertIsTheSquare(out.toByteArray());
    }

    @Test
    void withoutFontsThePngIsRefusedByItsCause(@TempDir Path folder) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder command = new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Duser.home=" + folder,
                "-cp",
                System.getProperty("java.class.path"),
                Samples.class.getName());
        Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
        command.environment().put("FONTCONFIG_FILE", noFonts.toString());

        Process process =
                command.redirectOutput(ProcessBuilder.Redirect.DISCARD).start();
        String errors = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);

        assertThat(process.waitFor()).isNotZero();
        assertThat(errors).contains("Java needs fontconfig and a font");
    }

    @Test
    void namesStayTextInTheSvg() throws Exception {
        Document svg = svg(Samples.square());

        assertThat(elements(svg, "img")).isEmpty();
        assertThat(elements(svg, "circle")).hasSize(15);
        assertThat(elements(svg, "title"))
                .extracting(Element::getTextContent)
                .contains(HOSTILE, HOSTILE + ": 30", "two\nlines\uFFFD: 40");
    }

    @Test
    void aLargeGraphIsEmbeddedInTheSvgAsImages() throws Exception {
        Denoiser denoiser = Denoiser.builder(TestGraphs.grid(60))
                .frame("identity")
                .rule("soft")
                .sigma(0)
                .build();
        double[] wave = TestGraphs.waveAndDisc(60);

        List<Element> images =
                elements(svg(Report.builder(denoiser).add("wave", wave, denoiser.denoise(wave))), "image");

        assertThat(images).hasSize(3);
        String base64 = images.get(2).getAttribute("xlink:href").replace("data:image/png;base64,", "");
        BufferedImage removed =
                ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(base64)));
        assertThat(removed.getRGB(removed.getWidth() / 2, removed.getHeight() / 2))
                .isEqualTo(0xffececec);
    }

    private static void assertIsTheSquare(byte[] png) throws Exception {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        int[] heading = image.getRGB(0, 10, image.getWidth(), 30, null, 0, image.getWidth());

        assertThat(image.getRGB(31, 99)).as("the greatest value, at top left").isEqualTo(0xfffde725);
        assertThat(image.getRGB(31, 609)).as("the least value, at bottom left").isEqualTo(0xff440154);
        assertThat(Arrays.stream(heading).filter(color -> (color & 0xff) < 128).count())
                .isGreaterThan(500);
    }

    private static Document svg(ReportBuilder builder) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        builder.build().writeSvg(out);
        return DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(out.toByteArray()));
    }

    private static List<Element> elements(Document document, String tag) {
        NodeList nodes = document.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}

package io.graphsure.report;

import io.graphsure.core.Denoiser;
import io.graphsure.core.graph.Graph;
import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.layout.Geometry;
import io.graphsure.report.internal.page.HtmlPage;
import io.graphsure.report.internal.picture.PngPicture;
import io.graphsure.report.internal.picture.SvgPicture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Denoised signals drawn on their graph: noisy, denoised and removed, side by side. Immutable.
 *
 * <pre>{@code
 * Report report = Report.builder(denoiser).add("speed", noisy, denoiser.denoise(noisy)).build();
 * report.writeHtml(out);
 * }</pre>
 *
 * <p>No method closes the stream that it is given.
 */
public final class Report {
    private final Content content;
    private final Geometry geometry;
    private final Drawing drawing;
    private final UnaryOperator<String> redaction;

    Report(Content content, Geometry geometry, Drawing drawing, UnaryOperator<String> redaction) {
        this.content = content;
        this.geometry = geometry;
        this.drawing = drawing;
        this.redaction = redaction;
    }

    /** Starts a report on the results of a denoiser. */
    public static ReportBuilder builder(Denoiser denoiser) {
        return new ReportBuilder(denoiser.engine().graph(), denoiser);
    }

    /**
     * Starts a report on results that no {@link Denoiser} made, such as a mesh's. It shows the first result's settings,
     * and has no charts of the noise model, SURE or filter banks.
     */
    public static ReportBuilder builder(Graph graph) {
        return new ReportBuilder(Objects.requireNonNull(graph), null);
    }

    /**
     * Writes one page that needs no other file and no network. For a single estimator, the SURE curves cost as much as
     * denoising up to 50 signals again.
     *
     * @throws IOException if the stream fails
     */
    public void writeHtml(OutputStream out) throws IOException {
        out.write(HtmlPage.of(content, geometry, drawing, redaction).getBytes(StandardCharsets.UTF_8));
    }

    /**
     * Writes the first signal's three panels as a PNG. It needs a font, but no display.
     *
     * @throws IOException if the stream fails, or Java has no font
     */
    public void writePng(OutputStream out) throws IOException {
        out.write(PngPicture.of(content, drawing));
    }

    /**
     * Writes the first signal's three panels as an SVG.
     *
     * @throws IOException if the stream fails
     */
    public void writeSvg(OutputStream out) throws IOException {
        out.write(SvgPicture.of(content, drawing).getBytes(StandardCharsets.UTF_8));
    }
}

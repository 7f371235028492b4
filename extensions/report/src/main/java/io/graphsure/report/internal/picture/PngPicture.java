package io.graphsure.report.internal.picture;

import io.graphsure.report.internal.content.Signal;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Panel;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;

/** Writes a signal's three panels as a PNG. */
public final class PngPicture {
    private PngPicture() {}

    /** Returns the file's bytes. */
    public static byte[] of(Signal signal, Drawing drawing) throws IOException {
        Sheet sheet = new Sheet(signal, drawing);
        BufferedImage image = new BufferedImage(Sheet.WIDTH, sheet.height(), BufferedImage.TYPE_INT_RGB);
        BlockLetters.fill(image, 0, 0, image.getWidth(), image.getHeight(), PanelImage.WHITE);
        for (int p = 0; p < sheet.panels().size(); p++) {
            Panel panel = sheet.panels().get(p);
            new PanelImage(drawing, panel).drawHalved(image, sheet.panelLeft(p), Sheet.PANEL_TOP);
            for (int x = 0; x < Sheet.BAR_WIDTH; x++) {
                int color = panel.palette().at(x / (Sheet.BAR_WIDTH - 1.0));
                BlockLetters.fill(image, sheet.barLeft(p) + x, sheet.barTop(), 1, Sheet.BAR_HEIGHT, color);
            }
        }
        try {
            drawWithFont(image, sheet.labels());
        } catch (RuntimeException | LinkageError | InternalError | AWTError noFonts) {
            // Which of these a JDK throws depends on whether it lacks fonts, their libraries or a display.
            new BlockLetters().draw(image, sheet.labels());
        }
        return PanelImage.png(image);
    }

    private static void drawWithFont(BufferedImage image, List<Sheet.Label> labels) {
        Graphics2D graphics = image.createGraphics();
        try {
            graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
            graphics.setColor(new Color(Sheet.INK));
            for (Sheet.Label label : labels) {
                graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, label.size()));
                int width = graphics.getFontMetrics().stringWidth(label.text());
                graphics.drawString(label.text(), label.x() - width / 2, label.y());
            }
        } finally {
            graphics.dispose();
        }
    }
}

package io.graphsure.report.internal.picture;

import io.graphsure.report.internal.content.Content;
import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Panel;
import java.awt.AWTError;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;

/** Writes the first signal's three panels as a PNG. */
public final class PngPicture {
    private PngPicture() {}

    /** Returns the file's bytes. */
    public static byte[] of(Content content, Drawing drawing) throws IOException {
        PictureSheet sheet = new PictureSheet(content, drawing);
        BufferedImage image = new BufferedImage(PictureSheet.WIDTH, sheet.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        try {
            draw(sheet, drawing, image, graphics);
        } catch (RuntimeException | LinkageError | InternalError | AWTError e) {
            // Which of these a JDK throws depends on whether it lacks fonts, their libraries or a display.
            throw new IOException(
                    "The PNG cannot be drawn (" + e
                            + "). Java needs fontconfig and a font for it; an SVG needs neither.",
                    e);
        } finally {
            graphics.dispose();
        }
        return PanelImage.png(image);
    }

    private static void draw(PictureSheet sheet, Drawing drawing, BufferedImage image, Graphics2D graphics) {
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        for (int p = 0; p < sheet.panels().size(); p++) {
            Panel panel = sheet.panels().get(p);
            new PanelImage(drawing, panel).drawHalved(image, sheet.panelLeft(p), PictureSheet.PANEL_TOP);
            for (int x = 0; x < PictureSheet.BAR_WIDTH; x++) {
                graphics.setColor(new Color(panel.palette().at(x / (PictureSheet.BAR_WIDTH - 1.0))));
                graphics.fillRect(sheet.barLeft(p) + x, sheet.barTop(), 1, PictureSheet.BAR_HEIGHT);
            }
        }
        graphics.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        graphics.setColor(new Color(PictureSheet.INK));
        for (PictureSheet.Label label : sheet.labels()) {
            graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, label.size()));
            int width = graphics.getFontMetrics().stringWidth(label.text());
            graphics.drawString(label.text(), label.x() - width / 2, label.y());
        }
    }
}

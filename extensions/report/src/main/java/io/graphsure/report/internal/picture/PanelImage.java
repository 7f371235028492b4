package io.graphsure.report.internal.picture;

import io.graphsure.report.internal.drawing.Drawing;
import io.graphsure.report.internal.drawing.Panel;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Colours a drawing with a panel's values. */
final class PanelImage {
    static final int WHITE = 0xffffff;

    private final Drawing drawing;
    private final int[] marks;
    private final byte[] light;
    private final int[] colors;

    PanelImage(Drawing drawing, Panel panel) {
        this.drawing = drawing;
        marks = panel.viewIn(drawing).marks();
        light = panel.viewIn(drawing).light();
        colors = IntStream.range(0, panel.values().length).map(panel::color).toArray();
    }

    BufferedImage fullSize() {
        BufferedImage image = new BufferedImage(Drawing.WIDTH, drawing.height(), BufferedImage.TYPE_INT_RGB);
        for (int pixel = 0; pixel < light.length; pixel++) {
            image.setRGB(pixel % Drawing.WIDTH, pixel / Drawing.WIDTH, average(pixel));
        }
        return image;
    }

    /** Draws at half size. Outlines are smoothed, but vertices are not blended, which would dim the noise. */
    void drawHalved(BufferedImage target, int left, int top) {
        for (int y = 0; y < drawing.height() / 2; y++) {
            for (int x = 0; x < Drawing.WIDTH / 2; x++) {
                int pixel = 2 * (y * Drawing.WIDTH + x);
                int below = pixel + Drawing.WIDTH;
                target.setRGB(left + x, top + y, average(pixel, pixel + 1, below, below + 1));
            }
        }
    }

    private int average(int... pixels) {
        int shown = Drawing.BACKGROUND;
        for (int pixel : pixels) {
            shown = Math.max(shown, marks[pixel]);
        }
        int average = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int sum = 0;
            for (int pixel : pixels) {
                int color = marks[pixel] == Drawing.BACKGROUND ? WHITE : colors[shown];
                sum += ((color >> shift) & 0xff) * Byte.toUnsignedInt(light[pixel]);
            }
            average |= (sum / (255 * pixels.length)) << shift;
        }
        return average;
    }

    static byte[] png(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Given a plain stream, ImageIO would need a temporary file.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }
}

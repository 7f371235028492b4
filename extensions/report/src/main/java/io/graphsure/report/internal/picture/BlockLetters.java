package io.graphsure.report.internal.picture;

import io.graphsure.report.internal.content.Resources;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Locale;

/** Capitals and digits made of squares, for machines that have no fonts. */
final class BlockLetters {
    private static final int COLUMNS = 3;
    private static final int ROWS = 5;
    private static final int SQUARE = 3;
    private static final int ADVANCE = COLUMNS + 1;

    /** A line that names the characters, and under each its picture. */
    private final List<String> lines =
            Resources.read(BlockLetters.class, "block-letters.txt").lines().toList();

    void draw(BufferedImage image, List<Sheet.Label> labels) {
        for (Sheet.Label label : labels) {
            int[] characters =
                    label.text().toUpperCase(Locale.ROOT).codePoints().toArray();
            int left = label.x() - characters.length * ADVANCE * SQUARE / 2;
            for (int i = 0; i < characters.length; i++) {
                if (characters[i] != ' ') {
                    draw(image, characters[i], left + i * ADVANCE * SQUARE, label.y() - ROWS * SQUARE);
                }
            }
        }
    }

    private void draw(BufferedImage image, int character, int left, int top) {
        String known = lines.get(0);
        int start = known.indexOf(known.indexOf(character) < 0 ? '?' : character);
        for (int row = 0; row < ROWS; row++) {
            for (int column = 0; column < COLUMNS; column++) {
                if (lines.get(1 + row).charAt(start + column) == '#') {
                    fill(image, left + column * SQUARE, top + row * SQUARE, SQUARE, SQUARE, Sheet.INK);
                }
            }
        }
    }

    /** Fills the part of a rectangle that lies in the image, without Graphics2D, which may want a display. */
    static void fill(BufferedImage image, int left, int top, int width, int height, int color) {
        for (int y = Math.max(0, top); y < Math.min(image.getHeight(), top + height); y++) {
            for (int x = Math.max(0, left); x < Math.min(image.getWidth(), left + width); x++) {
                image.setRGB(x, y, color);
            }
        }
    }
}

package io.graphsure.report.drawing;

import io.graphsure.report.content.Text;
import io.graphsure.report.layout.Placement;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph drawn once for all signals and formats. Each pixel, row by row, holds a mark and a brightness; a mark is the
 * number of a vertex among those that can be seen.
 *
 * @param marks each pixel's mark, or {@link #BACKGROUND}
 * @param vertices each mark's vertex
 * @param light each pixel's brightness, from 0 to 255
 * @param denoisedLight the same after denoising, which is another array only if a mesh's own shape was denoised
 * @param network the dots and lines, if the graph is drawn so
 */
@SuppressWarnings("ArrayRecordComponent")
public record Drawing(
        Placement placement,
        int[] marks,
        int[] vertices,
        byte[] light,
        byte[] denoisedLight,
        @Nullable Network network) {
    /** The width in pixels. */
    public static final int WIDTH = Placement.WIDTH;

    /** The mark of a pixel that shows no vertex. */
    public static final int BACKGROUND = -1;

    private static final int LARGEST_BLOCK = 5;

    /** The most vertices that are shown. */
    public static final int MOST_MARKS = (WIDTH / LARGEST_BLOCK) * (WIDTH / LARGEST_BLOCK);

    static Drawing of(Placement placement, Raster raster, byte[] denoisedLight, @Nullable Network network) {
        int[] shown = raster.vertices;
        int[] markOf = new int[placement.x().length];
        int[] vertices = number(shown, markOf);
        for (int block = 2; vertices.length > MOST_MARKS; block++) {
            shown = coarsened(raster, block);
            vertices = number(shown, markOf);
        }
        int[] marks = Arrays.stream(shown)
                .map(v -> v == BACKGROUND ? BACKGROUND : markOf[v])
                .toArray();
        return new Drawing(placement, marks, vertices, raster.light, denoisedLight, network);
    }

    /** Returns the height in pixels. */
    public int height() {
        return placement.height();
    }

    /** Returns sentences that tell the reader what is drawn. */
    public String note() {
        int all = placement.x().length;
        return vertices.length == all
                ? placement.note()
                : placement.note() + " " + Text.count(vertices.length) + " of the " + Text.count(all)
                        + " vertices are visible, each with its own value.";
    }

    /** Numbers the vertices in the order in which they appear, and returns them in that order. */
    private static int[] number(int[] shown, int[] markOf) {
        Arrays.fill(markOf, BACKGROUND);
        int[] vertices = new int[Math.min(shown.length, markOf.length)];
        int count = 0;
        for (int vertex : shown) {
            if (vertex != BACKGROUND && markOf[vertex] == BACKGROUND) {
                markOf[vertex] = count;
                vertices[count++] = vertex;
            }
        }
        return Arrays.copyOf(vertices, count);
    }

    /** Lets one vertex stand for each square of pixels. An average would hide the noise that is to be shown. */
    private static int[] coarsened(Raster raster, int block) {
        int[] shown = raster.vertices.clone();
        int[] chosen = new int[WIDTH];
        for (int y = 0; y < raster.height; y++) {
            if (y % block == 0) {
                Arrays.fill(chosen, BACKGROUND);
            }
            for (int x = 0; x < WIDTH; x++) {
                int pixel = y * WIDTH + x;
                if (chosen[x / block] == BACKGROUND) {
                    chosen[x / block] = shown[pixel];
                } else if (shown[pixel] != BACKGROUND) {
                    shown[pixel] = chosen[x / block];
                }
            }
        }
        return shown;
    }
}

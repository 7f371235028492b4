package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.content.Text;
import io.graphsure.report.internal.layout.Placement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A graph drawn once for all signals, as the PNG and the SVG show it. Each pixel, row by row, holds a mark and a
 * brightness; a mark is the number of a vertex among those that can be seen.
 *
 * @param vertices each mark's vertex
 * @param views the graph as it was given and then, if a mesh's own shape was denoised, as it became
 * @param network the dots and lines, if the graph is drawn so
 * @param solid the graph in space, if it has three coordinates
 */
@SuppressWarnings("ArrayRecordComponent")
public record Drawing(
        Placement placement,
        int[] vertices,
        List<View> views,
        @Nullable Network network,
        @Nullable Solid solid) {
    /** The width in pixels. */
    public static final int WIDTH = Placement.WIDTH;

    /** The mark of a pixel that shows no vertex. */
    public static final int BACKGROUND = -1;

    /** The most vertices that are shown: one for each square of 5 by 5 pixels. */
    public static final int MOST_MARKS = (WIDTH / 5) * (WIDTH / 5);

    static Drawing of(Placement placement, List<Raster> rasters, @Nullable Network network) {
        int[] markOf = new int[placement.x().length];
        for (int block = 1; ; block++) {
            int side = block;
            List<int[]> shown =
                    rasters.stream().map(raster -> coarsened(raster, side)).toList();
            int[] vertices = number(shown, markOf);
            if (vertices.length <= MOST_MARKS) {
                List<View> views = new ArrayList<>();
                for (int[] pixels : shown) {
                    Arrays.setAll(pixels, pixel -> pixels[pixel] == BACKGROUND ? BACKGROUND : markOf[pixels[pixel]]);
                    views.add(new View(pixels, rasters.get(views.size()).light));
                }
                return new Drawing(placement, vertices, List.copyOf(views), network, null);
            }
        }
    }

    Drawing with(Solid inSpace) {
        return new Drawing(placement, vertices, views, network, inSpace);
    }

    /** Returns the view for noisy values. */
    public View before() {
        return views.get(0);
    }

    /** Returns the view for denoised values. */
    public View after() {
        return views.get(views.size() - 1);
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
    private static int[] number(List<int[]> shown, int[] markOf) {
        Arrays.fill(markOf, BACKGROUND);
        int[] vertices = new int[markOf.length];
        int count = 0;
        for (int[] pixels : shown) {
            for (int vertex : pixels) {
                if (vertex != BACKGROUND && markOf[vertex] == BACKGROUND) {
                    markOf[vertex] = count;
                    vertices[count++] = vertex;
                }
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

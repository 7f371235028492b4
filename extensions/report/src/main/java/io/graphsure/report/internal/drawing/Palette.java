package io.graphsure.report.internal.drawing;

import io.graphsure.report.internal.content.Markup;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Runs of colours that people with any common colour blindness can read. Colours are 0xRRGGBB. */
public final class Palette {
    /** Viridis, by van der Walt and Smith, for values. */
    public static final Palette VALUES = new Palette(
            "values", 0x440154, 0x472d7b, 0x3b528b, 0x2c728e, 0x21918c, 0x28ae80, 0x5ec962, 0xaddc30, 0xfde725);

    /** Blue through grey to red, after Cynthia Brewer's RdBu, for differences and probabilities. */
    public static final Palette DIFFERENCES = new Palette(
            "differences", 0x053061, 0x2166ac, 0x4393c3, 0x92c5de, 0xececec, 0xf4a582, 0xd6604d, 0xb2182b, 0x67001f);

    /** Yellow to brown, after her YlOrBr, for the widths of intervals. */
    public static final Palette WIDTHS = new Palette("widths", 0xfff7bc, 0xfec44f, 0xec7014, 0x993404, 0x662506);

    /** Light through blue, dark and red, and back to its start, for angles. */
    public static final Palette ANGLES = new Palette("angles", 0xe6dcc8, 0x5f8fc7, 0x2d1b45, 0xbf5a4a, 0xe6dcc8);

    /** All of them. */
    public static final List<Palette> ALL = List.of(VALUES, DIFFERENCES, WIDTHS, ANGLES);

    /** The colour of a vertex that has no value. */
    public static final int MISSING = 0x969696;

    /** It is odd, so that zero has a colour of its own. */
    private static final int STEPS = 129;

    private static final int GRADIENT_STOPS = 8;

    private final int[] colors = new int[STEPS];

    private final String name;

    private Palette(String name, int... stops) {
        this.name = name;
        for (int step = 0; step < STEPS; step++) {
            double position = step * (stops.length - 1.0) / (STEPS - 1);
            int below = Math.min(stops.length - 2, (int) position);
            for (int shift = 0; shift < 24; shift += 8) {
                int from = (stops[below] >> shift) & 0xff;
                int to = (stops[below + 1] >> shift) & 0xff;
                colors[step] |= (int) Math.round(from + (position - below) * (to - from)) << shift;
            }
        }
    }

    /** Returns the name by which a page knows it. */
    public String name() {
        return name;
    }

    /** Returns the colour at a fraction of the way along, or at the nearer end. */
    public int at(double fraction) {
        return colors[(int) Math.round(Math.max(0, Math.min(1, fraction)) * (STEPS - 1))];
    }

    /** Returns every colour, in order. */
    public int[] colors() {
        return Arrays.copyOf(colors, STEPS);
    }

    /** Writes the colours as an SVG gradient from left to right. */
    public void writeGradient(Markup svg, String id) {
        svg.open("linearGradient", "id", id);
        for (int stop = 0; stop <= GRADIENT_STOPS; stop++) {
            double fraction = (double) stop / GRADIENT_STOPS;
            svg.empty("stop", "offset", 100 * fraction + "%", "stop-color", hex(at(fraction)));
        }
        svg.close();
    }

    /** Returns a colour as CSS and SVG write it. */
    public static String hex(int color) {
        return String.format(Locale.ROOT, "#%06x", color);
    }
}
